<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>fdita</name>
    <message>
      <location filename="../../fdita_qt/analysis/control.py"/>
      <source>The calculation was cancelled.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/__init__.py"/>
      <source>Spares, dependencies and restrictions are not supported.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/evaluation.py"/>
      <source>F has no exact value. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/__init__.py"/>
      <source>Events that end are not supported.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/permanent.py"/>
      <source>The limit of F and the mean times were not computed. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/plan.py"/>
      <source>Too many events lie under the negation for the state equations.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/plan.py"/>
      <source>A priority gate has an input that can end.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/remainders.py"/>
      <source>Too many events are shared where order matters for the state equations' budget.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result.py"/>
      <source>exact</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result.py"/>
      <source>bounded</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result.py"/>
      <source>simulated</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/solve.py"/>
      <source>A law's tail reaches beyond the range of numbers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/solve.py"/>
      <source>The integration cannot reach 9 digits near t = {time}: a law is too steep there.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/states.py"/>
      <source>Solving the state equations</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/static/diagram_step.py"/>
      <source>Evaluating the decision diagram</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/static/program.py"/>
      <source>Too many repeated events are entangled here: the decision diagram outgrew its memory budget of {count} nodes. Smaller branches of the tree can still be solved.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/static/race.py"/>
      <source>Building the decision diagram</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/subject.py"/>
      <source>No top event is chosen yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/subject.py"/>
      <source>There is no event '{name}'. Did you mean '{close}'?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/subject.py"/>
      <source>There is no event '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/subject.py"/>
      <source>Times must be finite numbers, 0 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/subject.py"/>
      <source>It acts on other events and has no result of its own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Only a gate takes inputs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>'{name}' is already one of its inputs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>'{name}' has no output: it acts without being an input.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Making '{name}' its input would close a loop.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>It takes no more inputs; the most is {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Its dependent '{name}' must be a basic event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Another event is already called '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>It has no output, so it cannot be the top event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/clipboard.py"/>
      <source>The clipboard holds no events.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/clipboard.py"/>
      <source>Cycles cannot be converted to or from a unit of time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/clipboard.py"/>
      <source>The copied '{name}' differs from the event of that name here. Copy it again, or paste an independent copy.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>The event '{name}' is not defined.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>An event's id must not be empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>'{kind}' has no output, so it cannot stay an input of '{gate}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>The input cannot move further.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>'{name}' is not one of its inputs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>stays failed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>lasts for…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>is repaired in…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>is found at tests every…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>happens again and again</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>Another parameter is already called '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>It is still used by: {users}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>There is no parameter named '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>ms</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>µs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>Write a time and a probability, such as 100; 0.05.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>Line {line}: {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>Type a number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>For a power of ten, type 1e-{power}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>FDiTA tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Open-PSA model</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Galileo tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>{path}: the extension must be one of {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Only an Open-PSA model can be read from several files.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>{path} was not saved. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The file cannot be read: {reason}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The file is over the limit of {most} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The text in line {line} is not UTF-8. Save the file as UTF-8.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>the file is read-only</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>{path} was not saved: {reason}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>The attribute 'cov' was not applied: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>The attribute 'res' was not applied: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>The attribute 'interval' was not applied: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{word}' is followed by no inputs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{word}' does not fit its number of inputs, {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Rate dependencies ('rdep') are not supported.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Unknown gate '{word}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Unknown attribute '{word}'. The attributes are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{key}' is defined twice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Only 'repl=1' is supported. Write each copy as an event of its own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'repair' cannot be combined with 'prob'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'phases' must be a whole number, 1 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Give one law: 'lambda' (with 'phases' or without), 'prob', 'shape' with 'rate', or 'mean' with 'stddev'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{key}' needs a number such as 0.5, 1e-5 or 11/10, not '{text}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>Expected a name, then a gate with its inputs or a law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>'{word}' takes one name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>Symbols without a value were left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>'{name}' is defined twice; the first time in line {line}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>The file has no 'toplevel' line.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>The file is empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>'{name}' has no output, so it cannot be the top.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>Its trigger '{name}' has no output.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>It needs at least {fewest} inputs and has {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>In Galileo, 'repair' is defined only under static gates.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>A gate takes no attribute such as '{word}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>The statement does not end in ';'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>The comment is never closed with '*/'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>Unexpected '='.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>A quotation mark is not closed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Parameters are written as their values: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Common-cause groups are written as ordinary events: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Attributes are left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Storm lets ties pass even in strict gates: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has no '{kind}' gate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>The only 'duration' that Galileo has is an exponential repair.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has the 'gamma' law only with a whole shape.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has no '{kind}' law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo cannot hold '{key}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>text in quotes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>true or false</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>a whole number</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>a list in [ ]</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>an object in braces</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>The text is not valid JSON at line {line}, column {column}: {reason}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>Brackets are nested too deeply.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>A number has too many digits.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>'{key}' must be {kind}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>'{key}' is missing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>'{key}' must list ids in quotes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>Unknown key '{key}'. Did you mean '{close}'?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>Unknown key '{key}'. The keys here are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>In 'layout': {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>The position of '{name}' must be [x, y], each a number within ±{most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>'{name}' is not listed in 'pages'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>Each note must be an object in braces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>The tree is over the limit of {most} events.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>This is not a fault tree: its 'format' must be '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>'version' must be a whole number, 1 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>The file has format version {version}; this FDiTA reads up to {known}. Update it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>Write '{text}' with a decimal point and no comma.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>Unknown law '{kind}'. The laws are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>'dimension' must be one of {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>&lt;{tag}&gt; is not supported, and would change the result.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>&lt;{tag}&gt; is not followed. Remove it, and open the files together.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>This is not an Open-PSA model: it starts with &lt;{tag}&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>Elements are nested more than {most} deep.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>Only fault trees are read. Left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>Unknown element &lt;{tag}&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>'role' must be 'public' or 'private', not '{role}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/logic.py"/>
      <source>Unknown connective &lt;{tag}&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/logic.py"/>
      <source>'{name}' is a &lt;{found}&gt;, not a &lt;{kind}&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/logic.py"/>
      <source>These events are used but not defined, so they have no law: {names}. If the model is in several files, open them together.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>&lt;{tag}&gt; needs the attribute '{key}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>'{text}' is neither true nor false.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>'{key}' must be a whole number, 0 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>&lt;{tag}&gt; has a wrong number of elements inside: {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>The text is not valid XML: {reason}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>XML entities and declarations are never expanded: '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>The file is over the limit of {most} elements.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>&lt;{tag}&gt; takes no text, but has '{text}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/appearance.py"/>
      <source>As the system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/appearance.py"/>
      <source>Light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/appearance.py"/>
      <source>Dark</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/calculator.py"/>
      <source>The calculation failed unexpectedly.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>OK</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>Replace</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>Cancel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>{path} already exists. Replace it?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>Cancelled.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/display.py"/>
      <source>There is no display to open the window on. 'fdita --help' lists the commands that need none.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/display.py"/>
      <source>A system library that the window needs is missing: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/display.py"/>
      <source>The display '{name}' cannot be opened.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/document.py"/>
      <source>Untitled</source>
      <translation>Без названия</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Events</source>
      <translation>События</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Problems</source>
      <translation>Проблемы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Tables and analyses</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Problems ({count})</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/failures.py"/>
      <source>Something went wrong inside the program. Your tree is intact and can be saved.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/failures.py"/>
      <source>The details are in {path}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Cut sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Importance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Trials</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Formula</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Block diagram</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Overlap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Sweep</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Coincidence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Uncertainty</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Import event table…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Export results…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Report…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Common-cause groups…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Fit a law to failure times…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Paste table rows…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Diagram as SVG</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Diagram as PNG</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Diagram as PDF</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save the changes to '{name}'?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Don't save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>All fault trees</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Open</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Opening {name}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Another program has changed {path} since you opened or saved it. Overwriting it would lose those changes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save as…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Overwrite</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save as</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Export</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Saving {name}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Exported to {path}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Calculating…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Your work is still in the window. You can save it elsewhere.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>A fault-tree editor that shows each event's distribution over time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Free software under the MIT licence. It runs on Python {python} and Qt {qt} (through PySide6, under the LGPL).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Settings, recovery copies and the error log are in {path}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Keys</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Menu</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Command</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Palette</source>
      <translation>Палитра</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Outline</source>
      <translation>Структура</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Palette and outline</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Properties</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Notes on the import: {count}. {first}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Show all</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>No recovery copy can be kept, so save often. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Another program has changed this file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Reload</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Edit</source>
      <translation>&amp;Правка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Model</source>
      <translation>&amp;Модель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Analysis</source>
      <translation>&amp;Анализ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;View</source>
      <translation>&amp;Вид</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Help</source>
      <translation>&amp;Справка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;New</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>New &amp;window</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Open…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Open &amp;recent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Sa&amp;mples</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Save &amp;as…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Export</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Print…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Close window</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Quit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Undo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Redo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Find</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Find &amp;next</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Tree settings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Calculate again</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Go to the next panel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Reset the window layout</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Theme</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Language</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Keys</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;About FDiTA Qt</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Toolbar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Undo: {step}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Redo: {step}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Clear the list</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Filter by id or label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Id</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Rename</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Edit label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Type</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Change type</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Law</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Change law</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>The probability that it has occurred by the time shown</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Method</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Value {number}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Edit value</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Delete</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>No event matches '{text}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>The tree has no events yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Events: {count}. Probabilities are at t = {time} {unit}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Always present</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Never present</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Plain number</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Rate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Logarithm of a time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>A parameter is a number that several events share. Add one, then type its name in place of a number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Used by</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Where the parameter is used</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Add</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>A value may be a formula on other parameters.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>None</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Name</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Value</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Dimension</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>The distribution of the parameter; its value is the mean</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Spread</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Uses</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Edit parameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Add parameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Delete parameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>It is not used yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Select a parameter to see its uses.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Group {name}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Parameter {name}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>'{text}' is not a number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Unfinished</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>No result</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Import</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Kind</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Problem</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>No problems.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/editors.py"/>
      <source>Several values</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/editors.py"/>
      <source>This was not entered. Mend it, or press Escape.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>At least (k)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Inputs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Make it the top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>{group}. Its members share one law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Common cause</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Attributes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Present at all times</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Strict order: a tie does not count</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Description</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Data source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>House event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Editing the basic events in the selection: {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Editing several events at once: {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Change “{field}”</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/inputs_editor.py"/>
      <source>Move up</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/inputs_editor.py"/>
      <source>Move down</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/inputs_editor.py"/>
      <source>Disconnect</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Mean time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Median</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Error factor (95 %)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>For example 1e-5, 0.3 per year, 50 FIT, or a mean time such as 20 years.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Added to the time: nothing happens before it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>It has already run this long without failing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>In any unit, for example 10 µs, 30 min or 2 days.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>How fast it ages while it waits as a spare: 0 is cold, 1 is hot.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The 95th percentile over the median.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Once failed, it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>After one interval</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Law of the duration</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Duration: {field}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Failed at the start</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Always the same</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Choose a law, or type a rate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Points</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>One point a line: a time, then F. Two columns can be pasted from a table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Title</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Time unit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Every time and rate is converted, so that no result changes. To or from cycles, the numbers stay as they are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Not chosen yet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/search.py"/>
      <source>Find by id or label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/search.py"/>
      <source>Events found: {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>The time that probabilities are shown for</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>Mission time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>Return to the mission time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>The program did not close properly. Unsaved changes to '{name}', made up to {time}, can be recovered.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Recover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Discard</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Ask next time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/status_bar.py"/>
      <source>Progress</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/status_bar.py"/>
      <source>Events: {count}</source>
      <translation>Событий: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/base.py"/>
      <source>Select an event, or choose a top event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/banner.py"/>
      <source>Dismiss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/number_field.py"/>
      <source>A whole number is needed here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot.py"/>
      <source>Plot</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot_export.py"/>
      <source>Copy as {format}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot_export.py"/>
      <source>Save as {format}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot_export.py"/>
      <source>Save the plot</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/table.py"/>
      <source>Copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/table.py"/>
      <source>Select all</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/cause_events.py"/>
      <source>Common-cause share</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/cause_events.py"/>
      <source>Group '{name}' needs this id for one of its causes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/cause_events.py"/>
      <source>Common cause: {members}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/cause_events.py"/>
      <source>{members}, alone</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Beta factor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Multiple Greek letters</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Alpha factors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Split the hazard</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Split the probability</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Factor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Common-cause group '{name}': {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>'{key}' must be one of {known}, not '{value}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>It needs two or more members, each listed once.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Only a beta factor takes more than {most} members.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>It takes from 1 to {most} factors.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>At least one alpha factor must be above 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>Its input '{name}' has no output: it acts without being an input.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/errors.py"/>
      <source>Event '{event}': {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Age</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Duration</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Test interval</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>First test</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Chance of being failed at the start</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Dormancy factor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Probability</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Basic event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Undeveloped event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Condition</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Unknown gate '{kind}'. The gates are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>A gate of kind '{kind}' takes no '{option}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'k' must be a whole number, 1 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Input '{name}' is listed twice; only 'and' and 'or' allow that.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Unknown role '{role}'. The roles are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'recurring' needs a 'duration'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>An event takes a 'duration' or a 'test_interval', not both.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'first_test' needs a 'test_interval'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'failed_at_start' needs a 'duration' or a 'test_interval'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>It has no law yet.</source>
      <translation>Закон распределения ещё не задан.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>The expression '{text}' ends too soon.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>Unexpected '{token}' at position {place} of '{text}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>The expression is nested more than {most} deep.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>Unknown function '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>Wrong number of arguments for '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>The expression is longer than {most} characters.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>The expression '{text}' has no finite value.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be a number, not {value}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be a finite number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be at most {high}, not {value}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be above {low}, not {value}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be {low} or more, not {value}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>AND</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while all of its inputs are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>OR</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while any of its inputs is.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Vote</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while at least k of its inputs are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Inhibit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while its event and its condition both are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Priority AND</source>
      <translation>Приоритетное И</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while all of its inputs are, if they began from left to right.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Priority OR</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while its first input is, if no other began before it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>NOT</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while its input is not.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>XOR</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while an odd number of its inputs are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Spare</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Uses its inputs from left to right, and fails when none is left to use.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Functional dependency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>When its first input fails, all the others fail too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Probabilistic dependency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>When its first input fails, all the others fail too, with a given probability.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Sequence enforcer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Lets its inputs fail only from left to right.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Mutual exclusion</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Lets at most one of its inputs fail.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Shift</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Shape</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Scale</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Earliest</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Latest</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'{name}' must be a list of numbers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>No unit with this law survives to an age of {age}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Exponential</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Weibull</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Rayleigh</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Scale σ</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'high' ({high}) must be above 'low' ({low}).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Uniform</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Triangular</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Likeliest</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'mode' must lie between 'low' and 'high'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Normal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Mean</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Standard deviation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Lognormal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Mean of ln t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Deviation of ln t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Gamma</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Fixed time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Constant probability</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Times</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Probabilities</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'times' and 'probabilities' must be equally long, and not empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'{name}' falls at point {place}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Half-width, as a share of the mean</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Deviation, as a share of the mean</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Beta</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Shape α</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Unknown distribution '{kind}'. The distributions are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Parameter '{name}': {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>A name is a letter followed by letters, digits or '_', and is not 'pi'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Parameters are defined by each other: {loop}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>Unknown time unit '{unit}'. The units are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>Its input '{name}' is not defined.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>The top event '{name}' is not defined.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>Its member '{member}' is not a basic event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>'{member}' is already in group '{other}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>The gates form a loop: {loop}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>Unknown unit '{unit}'. Write, for example, 10 min, 2 years, 1e-5 /h or 5 %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>'{text}' could mean {whole} or {fraction}. Type one of those.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>A mean time must be above 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>This value takes no unit of time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>A rate is needed here, such as 1e-5 /h, or a mean time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>A time is needed here, such as 500 h.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>'{text}' is too large or too small to work with.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>s</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>min</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>h</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>cycle</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>It has no inputs yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>It needs a value for '{option}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>It has {count} inputs; the most it takes is {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>The members of common-cause group '{name}' must all have the same law.</source>
      <translation type="unfinished"></translation>
    </message>
  </context>
</TS>
