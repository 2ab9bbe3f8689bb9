<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>fdita</name>
    <message>
      <location filename="../../fdita_qt/analysis/blocks.py"/>
      <source>A block diagram cannot show spares, dependencies or restrictions.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/blocks.py"/>
      <source>A block diagram shows and, or and vote gates only; '{name}' is of kind '{kind}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/blocks.py"/>
      <source>The diagram would have over {blocks} blocks or {levels} levels. Select a smaller branch.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/control.py"/>
      <source>The calculation was cancelled.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>The limit must be a whole number from 0 to {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>There is no cut set: the event cannot occur.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>The only minimal cut set is empty: the event is present when nothing has failed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>The tree has negation. The cut sets leave out the negated events: each causes the event if nothing else has failed, and may not do so otherwise.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>The tree has priority gates. Probabilities and shares respect the order. The sets are found and counted without it, so a set whose order is impossible is among them.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>Listing the cut sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>The order was applied to the first {count} sets only, so a set that is not listed may be likelier than one that is.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/cut_sets.py"/>
      <source>Some probabilities were not computed. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/lives.py"/>
      <source>Dynamic module</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/machine.py"/>
      <source>'{name}' negates events that share spares, triggers or restrictions.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/machine.py"/>
      <source>'{name}' has too many spares for a Markov chain.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/machine.py"/>
      <source>'{name}' can end, and is bound up with spares, triggers or restrictions.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/machine.py"/>
      <source>'{name}' is bound up with spares, triggers or restrictions in a way that has an exact solution only for exponential laws.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/reduction.py"/>
      <source>{members}, alone</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/reduction.py"/>
      <source>{name} takes effect</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/dynamic/solver.py"/>
      <source>The Markov chain of '{name}' has too many states.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/evaluation.py"/>
      <source>F has no exact value. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/formula/__init__.py"/>
      <source>There is no formula for an event that spares, dependencies or restrictions act on.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/formula/__init__.py"/>
      <source>No formula was found: the branch is too large or too tangled, or its events recur.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/formula/__init__.py"/>
      <source>Only the formula in terms of the inputs was found.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/formula/__init__.py"/>
      <source>No closed form was found and confirmed, so the integral is shown.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/formula/__init__.py"/>
      <source>Looking for a closed form</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Birnbaum</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>The top's probability with this event present, less that with it absent.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Criticality</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>The share of the top's probability that goes if this event cannot occur.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Fussell–Vesely</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>The share of the top's probability in which a cut set with this event is present.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>RAW</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Risk achievement worth: by what factor the risk grows if this event is present.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>RRW</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Risk reduction worth: by what factor the risk falls if this event is absent.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>The event's probability is 0 at this time, so ratios to it are not defined.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Give at least one time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>The tree has negation. An event that prevents the top has a negative Birnbaum, and Fussell–Vesely counts cut sets that leave out the negated events.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>The tree has priority gates. The measures respect the order: present means that the event has occurred by this time, at a moment drawn from its own law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Some measures are left blank, since an exact value would take too much work: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/importance.py"/>
      <source>Finding importance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/bounds.py"/>
      <source>F has no bounds under negation or priority gates.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/bounds.py"/>
      <source>There are too many cut sets to bound F.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/chains.py"/>
      <source>There are too many tests or cycles to integrate over.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/first.py"/>
      <source>Too many gates need work of their own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/network.py"/>
      <source>No exact method fits this priority gate over events that end.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/quadrature.py"/>
      <source>The integration over a duration cannot reach 9 digits.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/renewal.py"/>
      <source>A recurring event has spells of no length.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/renewal.py"/>
      <source>Solving a renewal equation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/renewal.py"/>
      <source>The renewal equation cannot be solved to 9 digits.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/renewal.py"/>
      <source>A recurring event has too many cycles to follow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/state_space.py"/>
      <source>A Markov chain needs exponential laws and durations.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/lasting/state_space.py"/>
      <source>The Markov chain has too many states.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/markov/acyclic.py"/>
      <source>The Markov chain cannot be solved to 9 digits.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/markov/cyclic.py"/>
      <source>The Markov chain is too large for rates so far apart. States: {count}.</source>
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
      <location filename="../../fdita_qt/analysis/reach.py"/>
      <source>The probability must be above 0 and below 1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/reach.py"/>
      <source>F could not be computed for this event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/reach.py"/>
      <source>F is still below that at {time}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/reach.py"/>
      <source>F levels off at about that value, so no one time can be given.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/reach.py"/>
      <source>F is too uncertain to tell when it reaches that value.</source>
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
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>not computed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Id</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Label</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>F, has happened by t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>F low</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>F high</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Method of F</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Q, is present at t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Q low</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Q high</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Method of Q</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Notes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Cut set</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Probability</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Share</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Required sequence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Of event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Method</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Listed: {listed} of {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Cut sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/result_tables.py"/>
      <source>Importance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/campaign.py"/>
      <source>Running trials</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/campaign.py"/>
      <source>Learning how the rare event happens</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/campaign.py"/>
      <source>Running weighted trials</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/cluster.py"/>
      <source>A cluster needs Dask, which is not installed. Install it with: {command}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/cluster.py"/>
      <source>The address of the Dask scheduler is empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/cluster.py"/>
      <source>No Dask scheduler answers at '{address}': {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/fallback.py"/>
      <source>This result is simulated. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/findings.py"/>
      <source>No trial hit the event at {times}. There {symbol} is an upper bound, not an estimate: the true value may be far smaller.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/findings.py"/>
      <source>The trials ended before {symbol} was known to ±{percent} % at {times}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/findings.py"/>
      <source>The event is rare, so trials were steered towards it and weighted back.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/groups.py"/>
      <source>'{name}' can end, but spares, dependencies and restrictions have a meaning only for failures that are permanent.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/groups.py"/>
      <source>'{gate}' can block the failure of '{name}', which is then not remembered. That has a meaning only for an exponential law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/model.py"/>
      <source>'{name}' recurs for ever, so trials need a time to stop at.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/processes.py"/>
      <source>A worker process stopped, or could not start. Try with one worker.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/runner.py"/>
      <source>The workers could not run the trials: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/trials.py"/>
      <source>'{name}' must be a whole number, {least} or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/trials.py"/>
      <source>The precision must be above 0 and below 1: 0.05 means ±5 %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/trials.py"/>
      <source>Bin edges must be two or more rising times, 0 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/simulation/units.py"/>
      <source>'{name}' happens more than {most} times in one history, which is too often to simulate. Ask for an earlier time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/skeleton.py"/>
      <source>Taken whole, like basic events, because of spares, dependencies, restrictions or negated order: {names}. The events that cause them are not listed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/skeleton.py"/>
      <source>Some events can end. All figures are about being present at this time (Q), not about having occurred by then (F).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/skeleton.py"/>
      <source>The probability of '{name}' has no exact value to work from.</source>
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
      <location filename="../../fdita_qt/analysis/static/families.py"/>
      <source>Counting the cut sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/static/families.py"/>
      <source>Finding the minimal cut sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/static/logic.py"/>
      <source>The diagram of the minimal cut sets outgrew its memory budget of {count} nodes. Smaller branches of the tree can still be solved.</source>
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
      <location filename="../../fdita_qt/analysis/static/unions.py"/>
      <source>Finding Fussell–Vesely</source>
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
      <location filename="../../fdita_qt/analysis/sweep.py"/>
      <source>Value</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/sweep.py"/>
      <source>The range must start and end at different values.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/sweep.py"/>
      <source>Logarithmic steps need a range above 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analysis/sweep.py"/>
      <source>Sweeping</source>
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
      <location filename="../../fdita_qt/editing/cause_drafts.py"/>
      <source>Each common-cause group needs a name of its own.</source>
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
      <source>Event table (Excel)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Event table (CSV)</source>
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
      <location filename="../../fdita_qt/formats/exchange.py"/>
      <source>There are several top gates, and the first was chosen: {names}.</source>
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
      <location filename="../../fdita_qt/formats/open_psa/deviates.py"/>
      <source>The level of an error factor must lie between 0.5 and 1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/extras.py"/>
      <source>The saved layout no longer fits the model, and was left out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/extras.py"/>
      <source>'{name}' must be a finite number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>It needs exactly one &lt;{tag}&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>'{key}' must be one of {known}, not '{value}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>Phi factors were restated as alpha factors: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>A share of the probability of a repaired unit (GLM) is not supported.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>It cannot have this factor of level {level}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>The factor of level {level} is missing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>Only a beta factor takes more than {most} members.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>The model 'phi-factor' is supported only for a small constant probability.</source>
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
      <source>This is not an Open-PSA model: it starts with &lt;{tag}&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>&lt;{tag}&gt; takes no text, but has '{text}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>The expression is nested more than {most} deep.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>The only 'duration' that Open-PSA has is an exponential repair of an exponential law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has a 'test_interval' only for an exponential law, without 'failed_at_start'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has the 'gamma' law only with a whole shape up to {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has no '{kind}' law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Unused parameters that cannot be read were left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Parameters are defined by each other: {loop}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>&lt;{tag}&gt; is not supported in an expression.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>&lt;mod&gt; keeps fractions here, which SCRAM drops: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Parameter '{name}' is defined in another unit.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>&lt;periodic-test&gt; with {count} arguments is not supported: here a test and its repair take no time, as in the form with 4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Only the mean of a deviate or histogram is kept: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>'{text}' is not a number such as 0.5 or 1e-5.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Unknown unit '{unit}'. The units are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>The mission time must be in hours or years.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/reader.py"/>
      <source>Only events keep attributes. Those of these were left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/reader.py"/>
      <source>A test falls on the very end of the mission. FDiTA gives the state just after a test, and SCRAM the state just before: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>&lt;{tag}&gt; makes a function of the mission time that is none of the supported laws.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>Values in years or FIT were converted to hours, which some tools do not do: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>Units do not agree, so the numbers were taken as written: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>A condition chose the law once, and no longer follows its parameters: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Open-PSA has no cycles, so other tools will show them as hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Open-PSA has no mission time. In other tools, set it to {names} hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Open-PSA has no '{kind}' gate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>SCRAM would refuse the range of these deviates, so other tools see only the mean: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Position {place}: {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>The function is too long.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected ∧ or ∨, not '{found}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>The system fails</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>All parallel paths fail</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>A part in series fails</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>A block's name is missing at the end.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected a block's name, not '{found}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Block {name} fails</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected a list in brackets, as in 2 of (a, b, c).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected a number from 1 to {most}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>A block is listed twice in this vote.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Too few parts work</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>This bracket is never closed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected ∧, ∨ or '{closing}', not '{found}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/as_csv.py"/>
      <source>Events</source>
      <translation>События</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/cells.py"/>
      <source>The table is over the limit of {most} rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/cells.py"/>
      <source>The table is over the limit of {most} columns.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/cells.py"/>
      <source>The table is over the limit of {most} cells.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>A table holds no common-cause groups, so a tree built from it will lack them: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>Top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>Mission time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>New event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>This is an old .xls workbook, or one with a password. Save it as plain .xlsx.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>The text is over the limit of {most} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>Copy some rows in a spreadsheet first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>Only the sheet '{name}' was read, and not: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>Row {row}: {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>Row {row}, column {column}: {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>Column {column} is '{meaning}' already.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>Column {column}: {message}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>No column holds the ids. Head one of them 'id'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>No column but the ids is known. Use headers such as 'label', 'rate' or 'inputs'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>These columns were left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>The table has no rows of events.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>It has more cells than the header. Put quotes around a value with a comma.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>'{name}' is in row {row} too, with other values.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>These rows hold no event, and were left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>The inputs of '{gate}' do not list this event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>These ids are new, and no gate uses them: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>'{name}' is the top event already.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>A tree has one mission time, and another row gives another.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/matching.py"/>
      <source>Unknown unit '{unit}'. Write, for example, h, 1/year, FIT or %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>It contradicts another cell of the row.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Unknown type '{kind}'. The types are: {known}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Only a gate has inputs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Gates and house events have no law, so their numbers were left out: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Say which gate it is, such as AND or OR.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>'k' must be a whole number that agrees with the gate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The law '{kind}' has no such number. Leave the cell empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The law '{kind}' needs '{name}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The mean time does not agree with the rate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>Is it a rate or a probability? Give a law or a unit.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>No law has just these numbers: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The row gives the duration or the repair twice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/rows.py"/>
      <source>'{text}' is neither yes nor no.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/rows.py"/>
      <source>'{text}' is unclear in a table with decimal commas. Type it without the point.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/rows.py"/>
      <source>The row and the header give different units.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Type</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Gate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Inputs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Parent gate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Votes needed, k</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Strict order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>State of a house event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Law</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Mean time to failure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Rate or probability</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Unit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Recurring</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Mean time to repair</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Repair rate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Law of the duration</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Is the top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Description</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Attribute</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Duration: {field}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The workbook is damaged: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>Unpacked, the workbook is over the limit of {most} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The cell holds the error {error}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The spreadsheet has made a date or a time of day of this cell. Type it again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The formula has no saved value. Open the workbook, and save it again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The row of '{name}' has more text than a cell of a workbook holds. Use CSV.</source>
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
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Cut</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Paste</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Paste as the same event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Paste as an independent copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Duplicate as an independent copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Delete</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Delete everywhere, keeping its inputs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Select all</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Add input</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Add an event beside it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Insert gate above</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Add note</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Rename or edit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Change type</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Move input left</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Move input right</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Disconnect from its gate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Make it the top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Zoom in</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Zoom out</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Actual size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Fit the page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Next page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Previous page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Follow the transfer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>On a page of its own</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Split into pages</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Show all on one page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Tidy the whole tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Tidy this branch</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Collapse or expand</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Expand all</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Pages</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Minimap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Colour nodes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>tested every {time}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>repaired in {time}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>recurs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>lasts a random time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>lasts {time}, recurs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>lasts {time}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>fails too</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>trigger</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>spare {number}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>primary</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>strict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/clips.py"/>
      <source>The clipboard cannot be pasted: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>No colour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>By probability</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>By importance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>Calculating…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>No results yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>Criticality for the top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>log scale</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Duplicate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Select the gate that is to use it, then paste.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Tidy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Collapse</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Expand</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>{title} (part {number} of {count})</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Fault tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Page {number} of {count}: {title}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Numbers: probability of occurring by {time}, exact unless marked</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Q: of being present then</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Printing could not be started.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>The diagram is too large to be read in a PNG. Export a PDF or an SVG.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>There is not enough memory for the picture.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/gestures.py"/>
      <source>Also an input of '{name}'</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/gestures.py"/>
      <source>New basic event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/gestures.py"/>
      <source>Move</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>common cause: {group}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>One event, used by: {gates}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Drawn in full elsewhere. Double-click to go there.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Collapsed. Double-click to expand.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Start with the top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Drag a gate here from the palette, then drop events on to it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Or press O for an OR gate, A for an AND gate, and E for each event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>To open a file, drop it here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Inputs needed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Name</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>1e-5, or p=0.01</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>optional</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Tab: next · Enter: done</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Edit event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Rename</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>'k' must be a whole number, 1 or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Note</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Shift+Enter: new line · Enter: done</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/page_bar.py"/>
      <source>Page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/page_bar.py"/>
      <source>Page {number} of {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/page_bar.py"/>
      <source>↑ Up to page {number}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/painting.py"/>
      <source>to p. {numbers}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/painting.py"/>
      <source>dep.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/palette.py"/>
      <source>Palette</source>
      <translation>Палитра</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/palette.py"/>
      <source>Other</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/palette.py"/>
      <source>Key on the canvas: {key}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Add: {kind}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Acts on '{name}'</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Above '{name}'</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Next to '{name}'</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Input of '{name}'</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Move to another gate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Connect</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>'{name}' becomes an input of '{gate}'</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Reorder inputs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>It is not an input of any gate here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Disconnect</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/surface.py"/>
      <source>Fault tree diagram</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>House event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>A failure that appears at a random time, given by its law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>An event whose causes are not followed further. It takes a law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>A condition that must hold, as for an inhibit gate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>A switch: present always, or never.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>Free text on the diagram. It changes no result.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>Gates</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>Dynamic</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Give all members the first one's law</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Find a member</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Members</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Splitting the hazard keeps each member's own law. Splitting the probability is the rule of Open-PSA, and suits constant probabilities.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Rule</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Model</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>{size} together: {share} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Of one member's failures:
alone: {share} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Members must share one law. These differ from '{first}': {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>New group</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>Remove</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>A common-cause group is a set of like units, some of whose failures strike several at once. Press New group, and tick its members.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>Edit common-cause groups</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>Common-cause groups</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>(leave out)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Meaning</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Click a cell to choose what the column holds.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Such as h, 1/year, FIT or %. Without one, the tree's unit of time is used.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Column</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Values</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Columns of the table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Export results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Excel workbook</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>CSV file</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Export…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Cut sets to list</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Format</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>A CSV file holds one table. Choose just one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>At {time} {unit}. Results are for every event; cut sets and importance are for '{event}'.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Saving {name}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Exported to {path}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>New events: {added}. Changed events: {changed}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>All present events are replaced. New events: {added}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Replace the whole tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Change</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Was</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Becomes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Changes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Faults of the table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>What each column means</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>What will change</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Import</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>none</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Header row</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Otherwise events are updated by id, and new ones are added.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Reading the table…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>The table changes nothing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Nothing can be imported yet. Match the columns, or correct the table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Import event table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Tables</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Paste table rows</source>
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
      <source>{name} is written, but its format cannot hold everything:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Your work is still in the window. You can save it elsewhere.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Move along the tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Arrow keys</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Add to the selection</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Shift+arrow, Shift+click</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Go to the top event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Home</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Fill in a new event</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Name, Tab, rate, Enter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Make a branch an input of one more gate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Ctrl+drag</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Zoom at the pointer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Ctrl+wheel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Pan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Wheel, Space+drag, middle button</source>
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
      <source>Where</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Command</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Diagram</source>
      <translation type="unfinished"></translation>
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
      <source>Edit label</source>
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
      <source>Kind</source>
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
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>CDF: the chance that it has happened by t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Density</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Density: how fast F grows</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Hazard</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Hazard: its rate, given that it has not happened</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>log t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Logarithmic time axis</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>log y</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Logarithmic vertical axis</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Pin</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Keep this curve, to compare it with others</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Unpin, copy or save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Remove pinned curves</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>No method gives F for this event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>The density and the hazard need an exact F, which this event lacks.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>customary product</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>has happened by t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>is present at t</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>ever: {value}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>F jumps by {size}</source>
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
      <source>Data source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/figures.py"/>
      <source>Q: the probability that it is present at this time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/figures.py"/>
      <source>F: the probability that it has happened at least once by this time.</source>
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
      <location filename="../../fdita_qt/gui/panels/properties/jobs.py"/>
      <source>Pin {number}: {event}</source>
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
      <source>Mean duration</source>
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
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>Plot to</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>F reaches</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>mission</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>Where the time axis ends. Leave it empty for the mission time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>e.g. 1 %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>Type a probability, to learn when F reaches it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>Select an event, or choose a top event, to see its curve.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>This gate has no output, so it has no curve. It acts on its inputs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>No mean time. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>Calculating the mean time…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>No curve yet. {reason}</source>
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
      <source>Not chosen yet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>is not known</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>bounded: from {low} to {high}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>simulated, 95 %: from {low} to {high}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>“Ever” and the mean time are not known.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>Ever occurs: {ever}.  Mean time: {mean}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>Mean time if it occurs: {mean}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>The customary product, {value}, is about the same.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>Customary product: {value}, {factor} times too low.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>Customary product: {value}, {factor} times too high.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>F never reaches {value}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>F reaches {value} at {time}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>F reaches {value} between {earliest} and {latest} ({method}).</source>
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
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>List the likeliest:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Events in a set</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Cut sets by order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Minimal cut sets: {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>⚠ Single points of failure ({count}): {names}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>(empty)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>That all events of the set are present, in the order required.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>The part of the top's probability in which this set is present. Sets overlap, so the shares may add up to more than 100 %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>A single point of failure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>No event may come after one that is to its right.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Labels</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets_base.py"/>
      <source>{event} at {time} {unit}: Q = {value} ({method})</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Bar chart</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Curves over time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Measure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Chart</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Fill in the blanks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Give Fussell–Vesely more time: up to a few minutes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>No basic event lies below this event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance_bars.py"/>
      <source>{measure}, logarithmic scale</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance_bars.py"/>
      <source>Not defined</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance_bars.py"/>
      <source>{shown} of {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep.py"/>
      <source>Values with no result: {count}. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep.py"/>
      <source>now</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Log steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Result against the value</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Family of curves</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>This event has no number to vary yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Vary</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Field</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Show</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>From</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>To</source>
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
      <source>It needs two or more members, each listed once.</source>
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
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{name}' below it can end, but spares, dependencies and restrictions need failures that stay.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>Its primary holds '{name}', which has a probability of 1. To take a primary out of service, use a house event.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{first}' and '{second}' may both be present at time 0, so neither can exclude the other.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>It can block a failure of '{name}', which is then not remembered. That has a meaning only for an exponential law.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{primary}' is already the primary of '{other}'. Only spares can be shared.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{name}' and '{other}' are linked by a shared event or gate, so one cannot wait while the other works. Model what they share as a functional dependency.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{gate}' cannot act on a member of common-cause group '{name}'. Model the common cause as a functional dependency.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>It waits as a spare while other members of common-cause group '{name}' do not. Model the common cause as a functional dependency.</source>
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
      <location filename="../../fdita_qt/model/limits.py"/>
      <source>The tree is over the limit of {most} events.</source>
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
