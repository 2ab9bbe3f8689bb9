<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>fdita</name>
    <message>
      <location filename="../../fdita_qt/analyses/allowance.py"/>
      <source>There is no number '{name}' to vary.</source>
      <translation>Нет величины «{name}», которую можно менять.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/allowance.py"/>
      <source>There is no number '{name}' to vary. Name a parameter, or write ID.test_interval or ID.law.rate.</source>
      <translation>Нет величины «{name}», которую можно менять. Укажите параметр либо напишите ID.test_interval или ID.law.rate.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/allowance.py"/>
      <source>'{name}' has no target.</source>
      <translation>Для «{name}» не задано требование.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/allowance.py"/>
      <source>'{name}' must be above 0 to be varied.</source>
      <translation>Менять «{name}» можно, только если значение больше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/allowance.py"/>
      <source>Searching for the limit</source>
      <translation>Поиск предельного значения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/blocks.py"/>
      <source>A block diagram cannot show spares, dependencies or restrictions.</source>
      <translation>Структурная схема не может показать резерв, зависимости и ограничения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/blocks.py"/>
      <source>A block diagram has only and, or and vote gates; '{name}' is '{kind}'.</source>
      <translation>В структурной схеме возможны только вентили И, ИЛИ и голосования, а «{name}» — это «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/blocks.py"/>
      <source>That is over {blocks} blocks or {levels} levels. Select a smaller branch.</source>
      <translation>Превышен предел (блоков: {blocks}, уровней: {levels}). Выберите ветвь поменьше.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/coincidence.py"/>
      <source>P is a share of the window (age plus flight), given that every unit fails in its window. It is not the chance of failure in one flight.</source>
      <translation>P — доля окна (наработка плюс полёт) при условии, что каждый элемент отказывает в своём окне. Это не вероятность отказа за один полёт.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/coincidence.py"/>
      <source>Coincidence needs an AND or a vote gate over units with exponential laws.</source>
      <translation>Для расчёта совпадений нужен вентиль И или голосования над элементами с экспоненциальным законом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/coincidence.py"/>
      <source>k must be a whole number from 0 to {count}.</source>
      <translation>k должно быть целым числом от 0 до {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/coincidence.py"/>
      <source>The overlap must be a finite time, 0 or more.</source>
      <translation>Перекрытие должно быть конечным временем, не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/coincidence.py"/>
      <source>Coincidence needs each input to be a basic event that stays failed, with an exponential law, a rate above 0 and no shift.</source>
      <translation>Для расчёта совпадений каждый вход должен быть невосстанавливаемым базовым событием с экспоненциальным законом, интенсивностью больше 0 и без сдвига.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/coincidence.py"/>
      <source>Coincidence needs units that fail independently.</source>
      <translation>Для расчёта совпадений элементы должны отказывать независимо.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The limit must be a whole number from 0 to {most}.</source>
      <translation>Предел должен быть целым числом от 0 до {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>Finding the minimal cut sets</source>
      <translation>Поиск минимальных сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>There are too many orders of failure to try beneath {names}. The cut sets of up to {order} events are complete; larger ones may be missing, or not minimal.</source>
      <translation>Под {names} слишком много вариантов очерёдности отказов. Сечения порядка до {order} найдены все; более длинные могут быть пропущены или не минимальны.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The tree is too entangled for all its cut sets to be counted. Every set that can occur was found.</source>
      <translation>Дерево слишком связное, чтобы подсчитать все его сечения. Найдены все сечения, которые могут наступить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The tree is too entangled for all its cut sets to be counted. Every set of more than {value} was found.</source>
      <translation>Дерево слишком связное, чтобы подсчитать все его сечения. Найдены все сечения со значением больше {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>There is no cut set: the event cannot occur.</source>
      <translation>Сечений нет: событие не может наступить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The only minimal cut set is empty: the event is present when nothing has failed.</source>
      <translation>Единственное минимальное сечение пусто: событие имеет место, когда ничто не отказало.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The cut sets leave out success branches and negated events: each gives its outcome if nothing else has failed.</source>
      <translation>В сечения не входят ветви успеха и отрицания событий: каждое приводит к своему исходу, если больше ничто не отказало.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The tree has negation. The cut sets leave out the negated events: each causes the event if nothing else has failed, and may not do so otherwise.</source>
      <translation>В дереве есть отрицание. События под отрицанием в сечения не входят: каждое сечение вызывает событие, если больше ничто не отказало, а иначе может и не вызвать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>The search for the likeliest sets was cut short, so a set that is not listed may be likelier than one that is.</source>
      <translation>Поиск самых вероятных сечений прерван, поэтому сечение вне списка может быть вероятнее указанного в нём.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/analysis.py"/>
      <source>Some probabilities are left blank, since they would take too much work.</source>
      <translation>Часть вероятностей не указана: их расчёт слишком трудоёмок.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/result.py"/>
      <source>The cut-off must be a number, 0 or more.</source>
      <translation>Порог отсечения должен быть числом не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/result.py"/>
      <source>An order must be a whole number, 0 or more.</source>
      <translation>Порядок должен быть целым числом не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/result.py"/>
      <source>The lowest order must not be above the highest.</source>
      <translation>Наименьший порядок не может превышать наибольший.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/search.py"/>
      <source>Ranking the cut sets</source>
      <translation>Ранжирование сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/cut_sets/truncation.py"/>
      <source>Finding the likeliest cut sets</source>
      <translation>Поиск самых вероятных сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>Mean unavailability (PFDavg)</source>
      <translation>Средняя неготовность (PFDavg)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>The expected share of the mission in which it is present.</source>
      <translation>Средний коэффициент неготовности: ожидаемая доля расчётного времени, когда событие имеет место.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>Expected occurrences</source>
      <translation>Ожидаемое число наступлений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>How many times it is expected to appear. Being present at the start counts as one.</source>
      <translation>Сколько раз событие наступит в среднем. Если оно имеет место в начале, это считается за один раз.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>Mean frequency</source>
      <translation>Средняя частота</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>The expected occurrences over the length of the mission.</source>
      <translation>Ожидаемое число наступлений, делённое на расчётное время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>Frequency at the end</source>
      <translation>Частота в конце</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>The rate at which it appears just after the end of the mission.</source>
      <translation>Частота наступления (параметр потока) сразу после конца расчётного времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>Mean duration</source>
      <translation>Средняя длительность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/figures.py"/>
      <source>The expected time present, for each occurrence, within the mission.</source>
      <translation>Ожидаемая длительность одного наступления в пределах расчётного времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/flights.py"/>
      <source>Average probability per flight</source>
      <translation>Средняя вероятность за полёт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/flights.py"/>
      <source>Average probability per flight hour</source>
      <translation>Средняя вероятность на час полёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/flights.py"/>
      <source>Probability in the worst flight</source>
      <translation>Вероятность в худшем полёте</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/flights.py"/>
      <source>Some checks fall within a flight, and a failure that they end does not count for that flight. The result may be too low: make each check interval a whole number of flights.</source>
      <translation>Часть проверок приходится на время полёта, и устранённый ими отказ в этом полёте не учитывается. Результат может быть занижен: задайте каждый интервал контроля целым числом полётов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/flights.py"/>
      <source>Q could not be computed.</source>
      <translation>Вычислить Q не удалось.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/formula/__init__.py"/>
      <source>There is no formula for an event that spares, dependencies or restrictions act on.</source>
      <translation>Для события, на которое действуют резервы, зависимости или ограничения, формулы нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/formula/__init__.py"/>
      <source>No formula was found: the branch is too large or too tangled, or its events recur.</source>
      <translation>Формула не найдена: ветвь слишком велика или запутанна, либо её события повторяются во времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/formula/__init__.py"/>
      <source>Only the formula in terms of the inputs was found.</source>
      <translation>Найдена только формула через входы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/formula/__init__.py"/>
      <source>No closed form was found and confirmed, so the integral is shown.</source>
      <translation>Найти и подтвердить формулу в явном виде не удалось, поэтому показан интеграл.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/formula/__init__.py"/>
      <source>Looking for a closed form</source>
      <translation>Поиск формулы в явном виде</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/formula/__init__.py"/>
      <source>The process that looks for formulas did not start.</source>
      <translation>Процесс поиска формул не запустился.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>No method gives this measure.</source>
      <translation>Ни один метод не даёт этот показатель.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>Finding importance</source>
      <translation>Расчёт значимости</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>An event whose failure leads away from these outcomes has a negative Birnbaum. Fussell–Vesely counts cut sets that leave out the success branches.</source>
      <translation>У события, отказ которого уводит от этих исходов, значимость по Бирнбауму отрицательна. Значимость по Фасселу–Везели считается по сечениям без ветвей успеха.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>The tree has negation. An event that prevents the top has a negative Birnbaum, and Fussell–Vesely counts cut sets that leave out the negated events.</source>
      <translation>В дереве есть отрицание. У события, которое препятствует вершинному, значимость по Бирнбауму отрицательна, а значимость по Фасселу–Везели считается по сечениям без событий под отрицанием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>For a frequency, present means present throughout. An event that is always present starts nothing, so its RAW may be below 1.</source>
      <translation>Для частоты «имеет место» означает «имеет место всё время». Событие, которое имеет место всегда, ничего не инициирует, поэтому его RAW может быть меньше 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>Order matters in this tree. An event is present if it has failed by itself by this time, whenever that was; for a spare, that tells of the units before it too.</source>
      <translation>В этом дереве важна очерёдность. Событие имеет место, если к этому моменту произошёл его собственный отказ, неважно когда; для резерва это говорит и о предшествующих ему элементах.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>The tree is too entangled for exact values, so each measure lies between proven bounds. Those on a measure near 0 or 1 may be wider than the measure itself.</source>
      <translation>Дерево слишком связное для точного расчёта, поэтому каждый показатель дан в доказанных границах. Для показателя вблизи 0 или 1 они могут быть шире самого показателя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>Fussell–Vesely has only proven bounds for these events, since an exact value would take too much work: {names}.</source>
      <translation>Для этих событий значимость по Фасселу–Везели дана только в доказанных границах, так как точный расчёт слишком трудоёмок: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/analysis.py"/>
      <source>Some measures are left blank, since an exact value would take too much work: {names}.</source>
      <translation>Некоторые показатели не заполнены, так как точный расчёт слишком трудоёмок: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>Birnbaum</source>
      <translation>Бирнбаум</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>The top's probability with this event present, less that with it absent.</source>
      <translation>Разность вероятностей вершинного события при наличии и при отсутствии этого события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>Criticality</source>
      <translation>Критичность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>The share of the top's probability that goes if this event cannot occur.</source>
      <translation>Доля вероятности вершинного события, которая исчезнет, если это событие исключить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>Fussell–Vesely</source>
      <translation>Фассел–Везели</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>The share of the top's probability in which a cut set with this event is present.</source>
      <translation>Доля вероятности вершинного события, при которой имеет место сечение с этим событием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>RAW</source>
      <translation>RAW</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>Risk achievement worth: by what factor the risk grows if this event is present.</source>
      <translation>Коэффициент повышения риска: во сколько раз растёт риск, если это событие имеет место.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>RRW</source>
      <translation>RRW</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>Risk reduction worth: by what factor the risk falls if this event is absent.</source>
      <translation>Коэффициент снижения риска: во сколько раз падает риск, если этого события нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/importance/result.py"/>
      <source>The event's probability is 0 at this time, so ratios to it are not defined.</source>
      <translation>В этот момент вероятность события равна 0, поэтому отношения к ней не определены.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/limit_search.py"/>
      <source>There is no result for a value of {value}.</source>
      <translation>Для значения {value} результата нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/measures.py"/>
      <source>The measure '{name}' is no mean of Q.</source>
      <translation>Показатель «{name}» не является средним от Q.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/quantiles.py"/>
      <source>The probability must be above 0 and below 1.</source>
      <translation>Вероятность должна быть больше 0 и меньше 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/quantiles.py"/>
      <source>F could not be computed for this event.</source>
      <translation>Вычислить F для этого события не удалось.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/quantiles.py"/>
      <source>F is still below that at {time}.</source>
      <translation>В момент {time} F всё ещё ниже этого значения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/quantiles.py"/>
      <source>F levels off at about that value, so no one time can be given.</source>
      <translation>F выходит на плато около этого значения, поэтому один момент указать нельзя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/quantiles.py"/>
      <source>F is too uncertain to tell when it reaches that value.</source>
      <translation>Погрешность F слишком велика, чтобы сказать, когда она достигнет этого значения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/chances.py"/>
      <source>Some probabilities beneath have no exact value, and may be off by up to {share} %. Measures that are differences of them may be off by more.</source>
      <translation>У некоторых вероятностей ниже по дереву нет точного значения; их погрешность может достигать {share} %. У показателей, равных их разностям, она может быть больше.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/chances.py"/>
      <source>Some probabilities were not computed. {reason}</source>
      <translation>Некоторые вероятности не вычислены. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>Some events can end. All figures are about being present at this time (Q), not about having occurred by then (F).</source>
      <translation>Некоторые события могут заканчиваться. Все числа относятся к тому, что событие имеет место в этот момент (Q), а не к тому, что оно к нему наступило (F).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>F cannot be shared out among events that end. The figures are about the mean frequency, which is close to F over the mission time where the event is rare.</source>
      <translation>F нельзя распределить между событиями, которые заканчиваются. Значения относятся к средней частоте; для редкого события она близка к F, делённой на расчётное время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>Give at least one time.</source>
      <translation>Укажите хотя бы один момент времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>Curves need event trees that start from a frequency.</source>
      <translation>Для кривых нужны деревья событий, которые начинаются с частоты.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>Sequences are measured by their mean frequency alone.</source>
      <translation>Последовательности оцениваются только по средней частоте.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>It has no frequency, as its event tree has no initiator or frequency.</source>
      <translation>Частоты нет: у дерева событий не заданы ни исходное событие, ни частота.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>This time falls on a test. Q is taken just before it.</source>
      <translation>На этот момент приходится проверка. Q взята непосредственно перед ней.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/question.py"/>
      <source>This time falls on a test, which has just found all that it can. For a tested design, rank by PFDavg.</source>
      <translation>На этот момент приходится проверка, и она только что выявила всё, что могла. Систему с проверками ранжируйте по PFDavg.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/ranking/readings.py"/>
      <source>Building the decision diagram</source>
      <translation>Построение диаграммы решений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/schedule.py"/>
      <source>There are too many tests or cycles to integrate over.</source>
      <translation>Слишком много проверок или циклов для интегрирования.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/schedule.py"/>
      <source>A probability per flight hour needs a flight time.</source>
      <translation>Для вероятности на час полёта нужно задать время полёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/schedule.py"/>
      <source>The mission has more than {most} flights.</source>
      <translation>Число полётов за расчётное время больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/evaluation.py"/>
      <source>Event tree '{name}'</source>
      <translation>Дерево событий «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/evaluation.py"/>
      <source>There is more of this kind in: {names}.</source>
      <translation>То же относится к: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/simulated.py"/>
      <source>No exact method fits.</source>
      <translation>Ни один точный метод не подходит.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/simulated.py"/>
      <source>A sequence has too many overlapping paths to simulate.</source>
      <translation>В последовательности слишком много пересекающихся путей для статистических испытаний.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>Total risk</source>
      <translation>Суммарный риск</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>All sequences</source>
      <translation>Все последовательности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>There is no sequence '{name}'. Write it as TREE/ID.</source>
      <translation>Последовательности «{name}» нет. Укажите её в виде ДЕРЕВО/КОД.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>Did you mean '{close}'?</source>
      <translation>Возможно, имелось в виду «{close}»?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>There is no event tree '{name}'.</source>
      <translation>Дерева событий «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>There is no consequence '{name}'.</source>
      <translation>Последствия «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>The model has no event trees.</source>
      <translation>В модели нет деревьев событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/subjects.py"/>
      <source>Event tree '{name}' has no initiator or frequency, so its sequences cannot be added to those of other event trees.</source>
      <translation>У дерева событий «{name}» нет ни исходного события, ни частоты, поэтому его последовательности нельзя сложить с последовательностями других деревьев.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/totals.py"/>
      <source>There is no alignment '{name}'. The alignments are: {known}.</source>
      <translation>Набора конфигураций «{name}» нет. Есть такие: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sequences/totals.py"/>
      <source>The shares of alignment '{name}' add up to {sum}, not to 1.</source>
      <translation>Сумма долей в наборе конфигураций «{name}» равна {sum}, а не 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sweep.py"/>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sweep.py"/>
      <source>The range must start and end at different values.</source>
      <translation>Начало и конец диапазона должны различаться.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sweep.py"/>
      <source>Logarithmic steps need a range above 0.</source>
      <translation>Для логарифмического шага диапазон должен быть больше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/sweep.py"/>
      <source>Sweeping</source>
      <translation>Перебор значений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/targets.py"/>
      <source>'{name}' meets its target only because it is present for {share} % of the time, when it cannot occur again. While it is absent, its frequency is above the limit.</source>
      <translation>Требование к «{name}» выполнено лишь потому, что событие имеет место {share} % времени и в это время не может наступить снова. Пока его нет, его частота выше предела.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/targets.py"/>
      <source>The target of a sequence, a consequence or the risk is a 'mean_frequency'.</source>
      <translation>Требование к последовательности, последствию или риску задаётся для «mean_frequency».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>This event has no exact law to test against.</source>
      <translation>У этого события нет точного закона, с которым можно сравнить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>Exact law: {outcome}</source>
      <translation>Точный закон: {outcome}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>Had not happened by {time} {unit}, where trials stop: {count}.</source>
      <translation>Не наступило к концу испытаний ({time} {unit}): {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>Never happened: {count}.</source>
      <translation>Не наступило никогда: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>Happened at a jump of F: {count}.</source>
      <translation>Наступило на скачке F: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>Laws are fitted to the other {count}.</source>
      <translation>Законы подобраны по остальным: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/experiment.py"/>
      <source>Fitted family, {law}: {outcome}</source>
      <translation>Подобранный закон ({law}): {outcome}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/field_data.py"/>
      <source>Every unit had failed when it was first seen, so nothing shows how long one lives.</source>
      <translation>Все элементы уже отказали к первому осмотру, поэтому об их наработке ничего не известно.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/field_data.py"/>
      <source>Fitting laws</source>
      <translation>Подбор законов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/field_data.py"/>
      <source>These records are too few to settle a law.</source>
      <translation>Этих записей слишком мало, чтобы определить закон.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/fitting.py"/>
      <source>The likelihood has no maximum, so the shift is set by the first two failures.</source>
      <translation>У функции правдоподобия нет максимума, поэтому сдвиг задан по первым двум отказам.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/pearson.py"/>
      <source>rejected</source>
      <translation>отвергается</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/pearson.py"/>
      <source>not rejected</source>
      <translation>не отвергается</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/pearson.py"/>
      <source>no test, since too few cells expect {least} or more.</source>
      <translation>не проверен: слишком мало групп с ожидаемым числом не меньше {least}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/pearson.py"/>
      <source>{verdict} at 5 %.
χ² = {chi_square}, d.f. = {freedom}, p {p}</source>
      <translation>{verdict} при 5 %.
χ² = {chi_square}, ст. св. = {freedom}, p {p}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/study.py"/>
      <source>Repeating the trials</source>
      <translation>Повторение испытаний</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/tables.py"/>
      <source>exactly at {time}</source>
      <translation>ровно в {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/tables.py"/>
      <source>not by {time}</source>
      <translation>не наступило к {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/trials/tables.py"/>
      <source>never</source>
      <translation>никогда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/cases.py"/>
      <source>In {count} of {total} draws a value left its range, and was held at the limit: {places}. That shifts its mean; a narrower distribution would not.</source>
      <translation>В части реализаций ({count} из {total}) значение вышло за допустимый диапазон и взято на его границе: {places}. Это смещает среднее; при более узком распределении смещения не будет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/cases.py"/>
      <source>The expression '{text}' has no finite value.</source>
      <translation>Выражение «{text}» не имеет конечного значения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/cases.py"/>
      <source>Its members must share their uncertain parameters, to stay alike.</source>
      <translation>Чтобы элементы группы оставались одинаковыми, их неопределённые параметры должны быть общими.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/draws.py"/>
      <source>A beta distribution needs a mean from 0 to 1.</source>
      <translation>Для бета-распределения среднее должно быть от 0 до 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/leaves.py"/>
      <source>The probability of '{name}' has no exact value to work from.</source>
      <translation>Для вероятности «{name}» нет точного значения, из которого можно исходить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>'{event}' depends on no parameter that has a distribution.</source>
      <translation>«{event}» не зависит ни от одного параметра с распределением.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>F cannot be found without trials here, so the spread is that of Q.</source>
      <translation>Здесь F нельзя найти без испытаний, поэтому показан разброс Q.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>Uncertainty needs a result that takes no trials. {reason}</source>
      <translation>Для анализа неопределённости нужен результат, получаемый без испытаний. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>The quantity must be F or Q.</source>
      <translation>Величиной должна быть F или Q.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>Give a quantity or a measure, not both.</source>
      <translation>Укажите либо величину, либо показатель.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>Sampling the parameters</source>
      <translation>Розыгрыш параметров</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>The number of samples must be a whole number from {fewest} to {most}.</source>
      <translation>Число реализаций должно быть целым, от {fewest} до {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>The seed must be a whole number, 0 or more.</source>
      <translation>Зерно генератора должно быть целым числом, не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>Varying each parameter alone</source>
      <translation>Изменение параметров по одному</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>{count} of {total} draws have no result and are left out, which biases the figures. The first: {reason}</source>
      <translation>Часть реализаций ({count} из {total}) не дала результата и отброшена, что смещает оценки. Первая из них: {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/sampling.py"/>
      <source>A few large samples carry the mean, so it and its error may be too low. Take more samples.</source>
      <translation>Среднее определяется несколькими большими значениями, поэтому оно и его погрешность могут быть занижены. Увеличьте число реализаций.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/solver.py"/>
      <source>Too many draws have no result. {reason}</source>
      <translation>Слишком много реализаций не дали результата. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/solver.py"/>
      <source>Some samples are the middle of proven bounds, and may be off by up to {share} %.</source>
      <translation>Часть значений — середины доказанных границ; их погрешность может достигать {share} %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/uncertainty/solver.py"/>
      <source>{quantity} has neither an exact value nor close bounds.</source>
      <translation>У {quantity} нет ни точного значения, ни тесных границ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/variants.py"/>
      <source>The tree has no variants.</source>
      <translation>У дерева нет вариантов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/analyses/variants.py"/>
      <source>Comparing the variants</source>
      <translation>Сравнение вариантов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/cli/simulate.py"/>
      <source>Too few bins hold a trial to fit a law.</source>
      <translation>Непустых интервалов слишком мало для подбора закона.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Only a gate takes inputs.</source>
      <translation>Входы бывают только у вентиля.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>'{name}' is already one of its inputs.</source>
      <translation>«{name}» уже есть среди его входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>'{name}' has no output: it acts without being an input.</source>
      <translation>У «{name}» нет выхода: он действует, не будучи входом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Making '{name}' its input would close a loop.</source>
      <translation>Если сделать «{name}» его входом, получится цикл.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>It takes no more inputs; the most is {most}.</source>
      <translation>Больше входов добавить нельзя: их не более {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Its dependent '{name}' must be a basic event.</source>
      <translation>Зависимое событие «{name}» должно быть базовым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>Another event is already called '{name}'.</source>
      <translation>Код «{name}» уже занят другим событием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/building.py"/>
      <source>It has no output, so it cannot be the top event.</source>
      <translation>У него нет выхода, поэтому оно не может быть вершинным.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/cause_drafts.py"/>
      <source>Type a value for {fields}.</source>
      <translation>Введите значение: {fields}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/cause_drafts.py"/>
      <source>Each common-cause group needs a name of its own.</source>
      <translation>У каждой группы отказов по общей причине должно быть своё имя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/cell_edits.py"/>
      <source>It takes no number here.</source>
      <translation>Число здесь не задаётся.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/cell_edits.py"/>
      <source>Only a basic event takes this.</source>
      <translation>Это задаётся только для базового события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/clipboard.py"/>
      <source>The clipboard holds no events.</source>
      <translation>В буфере обмена нет событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/clipboard.py"/>
      <source>Cycles cannot be converted to or from a unit of time.</source>
      <translation>Циклы нельзя перевести в единицы времени или обратно.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/clipboard.py"/>
      <source>The copied '{name}' differs from the event of that name here. Copy it again, or paste it as a copy.</source>
      <translation>Скопированное «{name}» отличается от одноимённого события здесь. Скопируйте его заново или вставьте как копию.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/drafts.py"/>
      <source>Typed, but not entered:</source>
      <translation>Набрано, но не введено:</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>The event '{name}' is not defined.</source>
      <translation>Событие «{name}» не определено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>An event's id must not be empty.</source>
      <translation>Код события не может быть пустым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>'{kind}' has no output, so it cannot stay an input of '{gate}'.</source>
      <translation>У вентиля «{kind}» нет выхода, поэтому он не может оставаться входом «{gate}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>'{name}' has no output, so no event tree can use it.</source>
      <translation>У «{name}» нет выхода, поэтому его нельзя использовать в дереве событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>The input cannot move further.</source>
      <translation>Дальше вход сдвинуть нельзя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/edits.py"/>
      <source>'{name}' is not one of its inputs.</source>
      <translation>«{name}» нет среди его входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>Its name must not be empty.</source>
      <translation>Имя не может быть пустым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>The name '{name}' is taken.</source>
      <translation>Имя «{name}» занято.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>There is no event or parameter '{name}'.</source>
      <translation>Нет ни события, ни параметра «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>Give the unit, as in {number} per year.</source>
      <translation>Укажите единицу, например {number} в год.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>'{name}' is a column already.</source>
      <translation>Столбец «{name}» уже есть.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>'{name}' is also a condition of some paths.</source>
      <translation>«{name}» служит также условием некоторых путей.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>'{name}' exists. To use it, leave the other fields empty; or choose another name.</source>
      <translation>«{name}» уже есть. Чтобы использовать его, оставьте остальные поля пустыми; иначе выберите другое имя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>A weight belongs to a consequence. Name one.</source>
      <translation>Вес относится к последствию. Укажите последствие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_edits.py"/>
      <source>'{name}' is a new consequence. Give its weight.</source>
      <translation>«{name}» — новое последствие. Укажите его вес.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_forks.py"/>
      <source>That would make more than {most} paths.</source>
      <translation>Число путей превысило бы {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_forks.py"/>
      <source>The branches of '{name}' are named, and each has conditions or a factor of its own. They can be changed only in the file.</source>
      <translation>Ветви «{name}» именованные, и у каждой свои условия или множитель. Изменить их можно только в файле.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/event_tree_forks.py"/>
      <source>The column cannot move further.</source>
      <translation>Дальше столбец сдвинуть нельзя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/failure_model_edits.py"/>
      <source>It has no law yet.</source>
      <translation>Закон ещё не задан.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/failure_model_edits.py"/>
      <source>These events differ. Make the model from one, and give it the others.</source>
      <translation>Эти события различаются. Создайте модель по одному из них и назначьте её остальным.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/failure_model_edits.py"/>
      <source>Another failure model is already called '{name}'.</source>
      <translation>Модель отказа «{name}» уже есть.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>stays failed</source>
      <translation>не восстанавливается</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>lasts for…</source>
      <translation>отказ длится…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>is repaired in…</source>
      <translation>восстанавливается за…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>is found at tests every…</source>
      <translation>ждёт проверки раз в…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>happens again and again</source>
      <translation>повторяется снова и снова</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>matters only during an exposure of…</source>
      <translation>важен лишь в период риска…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>It lasts for a time and ends by itself, so it takes no test.</source>
      <translation>Событие длится некоторое время и заканчивается само, поэтому проверка для него не задаётся.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/field_edits.py"/>
      <source>It lasts for a time and ends by itself, so it takes no repair.</source>
      <translation>Событие длится некоторое время и заканчивается само, поэтому восстановление для него не задаётся.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>'{text}' is not a number.</source>
      <translation>«{text}» — не число.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>Another parameter is already called '{name}'.</source>
      <translation>Имя «{name}» уже занято другим параметром.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>It is still used by: {users}.</source>
      <translation>Он ещё используется: {users}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/parameters.py"/>
      <source>There is no parameter named '{name}'.</source>
      <translation>Параметра «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>ms</source>
      <translation>мс</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>µs</source>
      <translation>мкс</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>Write a time and a probability, such as 100; 0.05.</source>
      <translation>Введите время и вероятность, например 100; 0.05.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>Line {line}: {message}</source>
      <translation>Строка {line}: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>Type a number.</source>
      <translation>Введите число.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/quantities.py"/>
      <source>For a power of ten, type 1e-{power}.</source>
      <translation>Степень десяти вводится так: 1e-{power}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/redundancy.py"/>
      <source>An event tree uses it. Put a gate above it there first.</source>
      <translation>Оно используется в дереве событий. Сначала вставьте там над ним вентиль.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/variant_edits.py"/>
      <source>A variant holds only events and the values of parameters. This change would be for the base and all its variants.</source>
      <translation>Вариант хранит только события и значения параметров. Это изменение затронет базовый вариант и все остальные.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/variant_edits.py"/>
      <source>Common-cause groups, event trees and consequences are shared by the base and all its variants. To vary one of their numbers, make it a parameter.</source>
      <translation>Группы отказов по общей причине, деревья событий и последствия едины для всех вариантов. Чтобы менять одно из их чисел, сделайте его параметром.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/variant_edits.py"/>
      <source>Another variant is already called '{name}'.</source>
      <translation>Вариант «{name}» уже есть.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/variant_edits.py"/>
      <source>The target is the base's, so a variant cannot drop it.</source>
      <translation>Требование задано в базовом варианте, и другой вариант не может его снять.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/editing/variant_edits.py"/>
      <source>An id is shared by the base and all its variants.</source>
      <translation>Код един для всех вариантов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/control.py"/>
      <source>The calculation was cancelled.</source>
      <translation>Расчёт отменён.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/numerics/convolution.py"/>
      <source>The integration over a duration cannot reach 9 digits.</source>
      <translation>Интегрирование по длительности не даёт 9 значащих цифр.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/numerics/plan.py"/>
      <source>A law's tail reaches beyond the range of numbers.</source>
      <translation>Хвост одного из законов выходит за диапазон чисел.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/numerics/plan.py"/>
      <source>The integration cannot reach 9 digits near t = {time}: a law is too steep there.</source>
      <translation>Интегрирование не даёт 9 значащих цифр около t = {time}: один из законов там слишком крут.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Formulas for independent inputs</source>
      <translation>Формулы для независимых входов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Decision diagram</source>
      <translation>Диаграмма решений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Variable elimination</source>
      <translation>Исключение переменных</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>State equations</source>
      <translation>Уравнения состояний</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Availability of a single unit</source>
      <translation>Готовность одного элемента</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Nested integrals over the starts</source>
      <translation>Кратные интегралы по моментам начала</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Integral over time</source>
      <translation>Интеграл по времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Markov chain</source>
      <translation>Марковская цепь</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Integral over the moment of takeover</source>
      <translation>Интеграл по моменту переключения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>From one test to the next</source>
      <translation>От проверки к проверке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Convolution with a constant failure rate</source>
      <translation>Свёртка при постоянной интенсивности отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Bounds from truncated diagrams</source>
      <translation>Границы по усечённым диаграммам</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Bounds from cut sets</source>
      <translation>Границы по сечениям</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/provenance.py"/>
      <source>Simulation</source>
      <translation>Статистические испытания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/result.py"/>
      <source>exact</source>
      <translation>точно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/result.py"/>
      <source>bounded</source>
      <translation>границы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/result.py"/>
      <source>simulated</source>
      <translation>стат. оценка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/__init__.py"/>
      <source>A mission needs one length, above 0.</source>
      <translation>Расчётное время должно быть одним числом больше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/__init__.py"/>
      <source>A part of a spare has no exact solution.</source>
      <translation>Для части резерва нет точного решения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/approximation.py"/>
      <source>This result is simulated. {reason}</source>
      <translation>Результат получен методом статистических испытаний. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/approximation.py"/>
      <source>Its part '{part}' is simulated. {reason}</source>
      <translation>Часть «{part}» оценена статистическими испытаниями. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/logic.py"/>
      <source>The diagram grows too fast to be finished first.</source>
      <translation>Диаграмма растёт слишком быстро, чтобы закончить её первой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/logic.py"/>
      <source>It would pass its budget, or could not keep 9 digits.</source>
      <translation>Был бы превышен предел объёма расчёта или потеряна точность в 9 цифр.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/logic.py"/>
      <source>The bounds have not met.</source>
      <translation>Границы не сошлись.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/planner.py"/>
      <source>'{name}' has no exact curve to work from.</source>
      <translation>У «{name}» нет точной кривой, от которой можно вести расчёт.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/results.py"/>
      <source>F has no exact value. {reason}</source>
      <translation>Точного значения F нет. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/results.py"/>
      <source>Q has no exact value. {reason}</source>
      <translation>Точного значения Q нет. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/results.py"/>
      <source>Common-cause group '{group}' shares out a probability, as Open-PSA does. That holds only while failures are rare.</source>
      <translation>Группа отказов по общей причине «{group}» делит вероятность, как в Open-PSA. Это верно, только пока отказы редки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/results.py"/>
      <source>The limit of F and the mean times were not computed. {reason}</source>
      <translation>Предел F и средние времена не вычислены. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/whole_life.py"/>
      <source>F is not known exactly for all time.</source>
      <translation>Точные значения F известны не для всех моментов времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/route/whole_life.py"/>
      <source>Its hazard takes too many tests to settle.</source>
      <translation>Интенсивность устанавливается лишь после слишком большого числа проверок.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/campaign.py"/>
      <source>Running trials</source>
      <translation>Статистические испытания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/campaign.py"/>
      <source>Learning how the rare event happens</source>
      <translation>Поиск путей к редкому событию</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/cluster.py"/>
      <source>A cluster needs Dask, which is not installed. Install it with: {command}</source>
      <translation>Для кластера нужен Dask, а он не установлен. Установите его командой: {command}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/cluster.py"/>
      <source>The address of the Dask scheduler is empty.</source>
      <translation>Адрес планировщика Dask пуст.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/cluster.py"/>
      <source>No Dask scheduler answers at '{address}': {reason}</source>
      <translation>Планировщик Dask по адресу «{address}» не отвечает: {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/figures.py"/>
      <source>No trial hit the event, so its figures are upper bounds.</source>
      <translation>Событие не наступило ни в одном испытании, поэтому его показатели — верхние границы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/findings.py"/>
      <source>The event is rare, so trials were steered towards it and weighted back.</source>
      <translation>Событие редкое, поэтому испытания смещены в его сторону, а смещение учтено весами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/findings.py"/>
      <source>No trial hit the event at {times}. There {symbol} is an upper bound, not an estimate: the true value may be far smaller.</source>
      <translation>Событие не наступило ни в одном испытании при {times}. Там {symbol} — верхняя граница, а не оценка: истинное значение может быть намного меньше.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/findings.py"/>
      <source>The trials ended before {symbol} was known to ±{percent} % at {times}.</source>
      <translation>Испытания закончились раньше, чем точность {symbol} достигла ±{percent} % при {times}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/model.py"/>
      <source>'{name}' recurs for ever, so trials need a time to stop at.</source>
      <translation>«{name}» повторяется бесконечно, поэтому испытаниям нужен момент остановки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/model.py"/>
      <source>One history has more than {most} failures, which is too many to simulate. Ask for an earlier time.</source>
      <translation>Число отказов в одной реализации больше {most}: это слишком много для статистических испытаний. Задайте более ранний момент.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/runner.py"/>
      <source>A worker process stopped, or could not start. Try with one worker.</source>
      <translation>Рабочий процесс остановился или не смог запуститься. Попробуйте с одним процессом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/runner.py"/>
      <source>The workers could not run the trials: {reason}</source>
      <translation>Рабочие процессы не смогли провести испытания: {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/trials.py"/>
      <source>'{name}' must be a whole number, {least} or more.</source>
      <translation>«{name}» должно быть целым числом, не меньше {least}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/trials.py"/>
      <source>The precision must be above 0 and below 1: 0.05 means ±5 %.</source>
      <translation>Точность должна быть больше 0 и меньше 1: 0.05 означает ±5 %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/trials.py"/>
      <source>Bin edges must be two or more rising times, 0 or more.</source>
      <translation>Границы интервалов — это два или более возрастающих момента, не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/units.py"/>
      <source>'{name}' happens more than {most} times in one history, which is too often to simulate. Ask for an earlier time.</source>
      <translation>Число наступлений «{name}» в одной реализации больше {most}: это слишком часто для моделирования. Задайте более ранний момент.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/units.py"/>
      <source>'{name}' is renewed by more than {most} tests in one history, which is too many to simulate. Ask for an earlier time.</source>
      <translation>Число проверок, обновляющих «{name}» в одной реализации, больше {most}: это слишком много для статистических испытаний. Задайте более ранний момент.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/simulation/weighted.py"/>
      <source>Running weighted trials</source>
      <translation>Взвешенные испытания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/base.py"/>
      <source>Too many gates need work of their own.</source>
      <translation>Слишком много вентилей требуют отдельного расчёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/between_tests.py"/>
      <source>There are too many units, or ages of units, to follow together.</source>
      <translation>Слишком много элементов или их наработок, чтобы учесть их совместно.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/bounds.py"/>
      <source>F has no bounds under negation or priority gates.</source>
      <translation>При отрицании или приоритетных вентилях границ для F нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/bounds.py"/>
      <source>F has no bounds over repaired spares.</source>
      <translation>Для восстанавливаемого резерва границ F нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/bounds.py"/>
      <source>There are too many cut sets to bound F.</source>
      <translation>Сечений слишком много, чтобы найти границы F.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/in_order.py"/>
      <source>Its inputs share events, or one that can end lies under an OR, a vote or a negation.</source>
      <translation>У входов есть общие события, либо событие, которое может закончиться, стоит под ИЛИ, голосованием или отрицанием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/in_order.py"/>
      <source>The tests of '{name}' take time or can go wrong.</source>
      <translation>Проверки «{name}» занимают время или неидеальны.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/renewal.py"/>
      <source>A recurring event has a duration of 0.</source>
      <translation>Длительность повторяющегося события равна 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/renewal.py"/>
      <source>Solving a renewal equation</source>
      <translation>Решение уравнения восстановления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/renewal.py"/>
      <source>The renewal equation cannot be solved to 9 digits.</source>
      <translation>Уравнение восстановления не удаётся решить с 9 значащими цифрами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/renewal.py"/>
      <source>A recurring event has too many cycles to follow.</source>
      <translation>У повторяющегося события слишком много циклов для расчёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/tested.py"/>
      <source>A test does not leave this unit as new.</source>
      <translation>После проверки этот элемент не становится как новый.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/tested.py"/>
      <source>The time is too long to tell one test from the next.</source>
      <translation>Время слишком велико, чтобы отличить одну проверку от следующей.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/tested_units.py"/>
      <source>An aged unit may be replaced at time 0.</source>
      <translation>Элемент с начальной наработкой может быть заменён в момент 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/lasting/transitions.py"/>
      <source>The rate at which '{name}' ends is not known.</source>
      <translation>Интенсивность окончания «{name}» неизвестна.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/acyclic.py"/>
      <source>The Markov chain cannot be solved to 9 digits.</source>
      <translation>Марковскую цепь не удаётся рассчитать с 9 значащими цифрами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/cyclic.py"/>
      <source>The Markov chain is too large for rates so far apart. States: {count}.</source>
      <translation>Марковская цепь слишком велика для столь разных интенсивностей. Состояний: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/lives.py"/>
      <source>The time is too long for the Markov chain.</source>
      <translation>Время слишком велико для марковской цепи.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/machine.py"/>
      <source>'{name}' negates events that share spares, triggers or restrictions.</source>
      <translation>«{name}» отрицает события с общими резервами, инициаторами или ограничениями.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/machine.py"/>
      <source>'{name}' has too many spares for a Markov chain.</source>
      <translation>У «{name}» слишком много резервов для марковской цепи.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/machine.py"/>
      <source>A Markov chain needs exponential laws and durations, which '{name}' lacks.</source>
      <translation>Для марковской цепи нужны экспоненциальные законы и длительности, а у «{name}» это не так.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/markov/machine.py"/>
      <source>The Markov chain of '{name}' has too many states.</source>
      <translation>В марковской цепи для «{name}» слишком много состояний.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/standby/quadrature.py"/>
      <source>The integration over a spare's start cannot reach 9 digits.</source>
      <translation>Интегрирование по моменту включения резерва не даёт 9 значащих цифр.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/standby/relay_life.py"/>
      <source>'{name}' is no row of independent branches that take over in turn.</source>
      <translation>«{name}» не является цепочкой независимых ветвей, включающихся по очереди.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/standby/takeover.py"/>
      <source>The laws of these spares have too many corners.</source>
      <translation>У законов этих резервов слишком много изломов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/state_equations/cofactors.py"/>
      <source>Too many events are shared where order matters for the state equations' budget.</source>
      <translation>Там, где важна очерёдность, слишком много общих событий: превышен предел для уравнений состояний.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/state_equations/equations.py"/>
      <source>Too many events lie under the negation for the state equations.</source>
      <translation>Под отрицанием слишком много событий для уравнений состояний.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/state_equations/equations.py"/>
      <source>Solving the state equations</source>
      <translation>Решение уравнений состояний</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/static/diagram_step.py"/>
      <source>Evaluating the decision diagram</source>
      <translation>Расчёт по диаграмме решений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/static/families.py"/>
      <source>Counting the cut sets</source>
      <translation>Подсчёт сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/static/logic.py"/>
      <source>The diagram of the minimal cut sets outgrew its memory budget. Smaller branches of the tree can still be solved.</source>
      <translation>Диаграмме минимальных сечений не хватило отведённой памяти. Ветви поменьше рассчитать можно.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/static/program.py"/>
      <source>Too many repeated events are entangled here: the decision diagram outgrew its budget of memory and work. Smaller branches of the tree can still be solved.</source>
      <translation>Здесь переплетено слишком много общих событий: диаграмме решений не хватило отведённых памяти и объёма вычислений. Ветви поменьше рассчитать можно.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/static/racing_step.py"/>
      <source>Summing out the events</source>
      <translation>Суммирование по событиям</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/static/unions.py"/>
      <source>Finding Fussell–Vesely</source>
      <translation>Расчёт значимости по Фасселу–Везели</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/truncated/steps.py"/>
      <source>The bounds have not met to 9 digits.</source>
      <translation>Границы не сошлись до 9 цифр.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/solvers/truncated/truncation.py"/>
      <source>Tightening the bounds</source>
      <translation>Уточнение границ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/preparation.py"/>
      <source>No top event is chosen yet.</source>
      <translation>Вершинное событие ещё не выбрано.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/preparation.py"/>
      <source>There is no event '{name}'. Did you mean '{close}'?</source>
      <translation>События «{name}» нет. Может быть, «{close}»?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/preparation.py"/>
      <source>There is no event '{name}'.</source>
      <translation>События «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/preparation.py"/>
      <source>Times must be finite numbers, 0 or more.</source>
      <translation>Моменты времени должны быть конечными числами, не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/preparation.py"/>
      <source>It acts on other events and has no result of its own.</source>
      <translation>Оно действует на другие события и своего результата не имеет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/races.py"/>
      <source>The order of failures at one instant may matter at: {gates}. Dependents were taken to fail in the order listed, and constant probabilities together at time 0. A spare that two gates want at once went to the first in the file.</source>
      <translation>Очерёдность одновременных отказов может иметь значение в вентилях: {gates}. Принято, что зависимые события наступают в порядке списка, а события с постоянной вероятностью — все вместе в момент 0. Резерв, нужный сразу двум вентилям, отдан тому, который стоит в файле первым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/reduction.py"/>
      <source>{members}, alone</source>
      <translation>{members}, независимый отказ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/engine/structure/reduction.py"/>
      <source>{name} takes effect</source>
      <translation>Срабатывает {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>FDiTA tree</source>
      <translation>Дерево FDiTA</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Open-PSA model</source>
      <translation>Модель Open-PSA</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Galileo tree</source>
      <translation>Дерево Galileo</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Event table (Excel)</source>
      <translation>Таблица событий (Excel)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Event table (CSV)</source>
      <translation>Таблица событий (CSV)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Event table (text)</source>
      <translation>Таблица событий (текст)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>SAPHIRE solver input</source>
      <translation>Входной файл решателя SAPHIRE</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>SAPHIRE fault trees (MAR-D)</source>
      <translation>Деревья отказов SAPHIRE (MAR-D)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>CAFTA fault tree</source>
      <translation>Дерево отказов CAFTA</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>{path}: the extension must be one of {known}.</source>
      <translation>{path}: расширение должно быть одним из: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>Several files make one model only if they are of one kind: {known}.</source>
      <translation>Несколько файлов образуют одну модель, только если они одного вида: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/__init__.py"/>
      <source>{path} was not saved. {reason}</source>
      <translation>Файл {path} не сохранён. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/logic.py"/>
      <source>The file holds no fault tree.</source>
      <translation>В файле нет дерева отказов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/logic.py"/>
      <source>'{key}' is defined twice.</source>
      <translation>«{key}» определено дважды.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/logic.py"/>
      <source>Expected a gate's name, then +, * or a number, and its inputs.</source>
      <translation>Ожидалось имя вентиля, затем +, * или число и его входы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/logic.py"/>
      <source>The file ends before ENDTREE, so gates may be missing.</source>
      <translation>Файл кончается раньше ENDTREE, поэтому часть вентилей может отсутствовать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/logic.py"/>
      <source>'{name}' is neither a gate nor an instruction.</source>
      <translation>«{name}» — не вентиль и не команда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/logic.py"/>
      <source>Expected a probability and the name of its event.</source>
      <translation>Ожидались вероятность и имя её события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>Open one .ftp file at a time, with at most one table of its events.</source>
      <translation>Открывайте по одному файлу .ftp и не более одной таблицы его событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>The table disagrees with the .ftp file, whose values stand: {names}.</source>
      <translation>Таблица расходится с файлом .ftp; взяты значения из файла: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>The uncertainty of these events was left out: {names}.</source>
      <translation>Неопределённость этих событий пропущена: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>'{name}' is set to TRUE or FALSE, but no gate uses it.</source>
      <translation>Для «{name}» задано TRUE или FALSE, но ни один вентиль его не использует.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>There are several top gates, and the first was chosen: {names}.</source>
      <translation>Вершинных вентилей несколько, выбран первый: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>A minus must stand directly before the name that it negates.</source>
      <translation>Минус должен стоять вплотную перед именем, которое он отрицает.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>The file's cut-offs were not applied: nothing is truncated.</source>
      <translation>Пороги отсечения из файла не применены: ничего не отсекается.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>The file has no probabilities. Open it together with its table of events.</source>
      <translation>В файле нет вероятностей. Откройте его вместе с таблицей событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/reader.py"/>
      <source>The table has common-cause events that the gates of the .ftp file do not use, so no result includes them: {names}.</source>
      <translation>В таблице есть отказы по общей причине, не используемые вентилями файла .ftp, поэтому в результаты они не входят: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/table.py"/>
      <source>Row {row}: {message}</source>
      <translation>Строка {row}: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/table.py"/>
      <source>CAFTA's table of events needs one column NAME and one column PROB.</source>
      <translation>В таблице событий CAFTA нужны один столбец NAME и один столбец PROB.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/cafta/table.py"/>
      <source>It has more cells than the table has columns.</source>
      <translation>Ячеек здесь больше, чем столбцов в таблице.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The file cannot be read: {reason}.</source>
      <translation>Не удаётся прочитать файл: {reason}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The file is over the limit of {most} MB.</source>
      <translation>Размер файла превышает предел в {most} МБ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The text in line {line} is not UTF-8. Save the file as UTF-8.</source>
      <translation>Текст в строке {line} не в кодировке UTF-8. Сохраните файл в UTF-8.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>The file cannot be read as text. Save it as UTF-8, or give its --encoding.</source>
      <translation>Файл не читается как текст. Сохраните его в UTF-8 или укажите кодировку в --encoding.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>the file is read-only</source>
      <translation>он доступен только для чтения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/files.py"/>
      <source>{path} was not saved: {reason}.</source>
      <translation>Файл {path} не сохранён: {reason}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>A 'seq' that is an input fails once all its inputs have. Storm leaves that input out, so its result may differ: {names}.</source>
      <translation>Вентиль «seq», служащий входом, отказывает после отказа всех своих входов. Storm пропускает такой вход, поэтому его результат может отличаться: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>Its trigger '{name}' has no output.</source>
      <translation>У его инициатора «{name}» нет выхода.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>It needs at least {fewest} inputs and has {count}.</source>
      <translation>Входов должно быть не меньше {fewest}, а их {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>A spare of a 'csp' gate with no 'dorm' is cold. Storm takes it for hot, so its result differs: {names}.</source>
      <translation>Резерв вентиля «csp» без «dorm» — холодный. Storm считает его горячим, поэтому его результат отличается: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>{name} fails with its trigger</source>
      <translation>{name} отказывает вместе с инициатором</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>A gate that is a dependent fails with its trigger, and its inputs do not. Storm refuses such a file: {names}.</source>
      <translation>Зависимый вентиль отказывает вместе с инициатором, а его входы — нет. Storm такой файл не принимает: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>It waits as a spare, so 'dorm' must be at most 1, not {value}.</source>
      <translation>Элемент ждёт в резерве, поэтому «dorm» должно быть не больше 1, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/authors_reading.py"/>
      <source>A 'dorm' above 1 has no effect on an event that never waits. Storm refuses such a file: {names}.</source>
      <translation>«dorm» больше 1 не влияет на событие, которое не бывает в резерве. Storm такой файл не принимает: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>The attribute 'cov' was not applied: {names}.</source>
      <translation>Атрибут «cov» не учтён: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>The attribute 'res' was not applied: {names}.</source>
      <translation>Атрибут «res» не учтён: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>The attribute 'interval' was not applied: {names}.</source>
      <translation>Атрибут «interval» не учтён: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{word}' is followed by no inputs.</source>
      <translation>После «{word}» нет входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{word}' does not fit its number of inputs, {count}.</source>
      <translation>«{word}» не соответствует числу входов ({count}).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Rate dependencies ('rdep') are not supported.</source>
      <translation>Зависимости интенсивностей («rdep») не поддерживаются.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Unknown gate '{word}'.</source>
      <translation>Неизвестный вентиль «{word}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Unknown attribute '{word}'. The attributes are: {known}.</source>
      <translation>Неизвестный атрибут «{word}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Only 'repl=1' is supported. Write each copy as an event of its own.</source>
      <translation>Поддерживается только «repl=1». Запишите каждую копию отдельным событием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'repair' cannot be combined with 'prob'.</source>
      <translation>«repair» нельзя сочетать с «prob».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'phases' must be a whole number, 1 or more.</source>
      <translation>«phases» должно быть целым числом, не меньше 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>Give one law: 'lambda' (with 'phases' or without), 'prob', 'shape' with 'rate', or 'mean' with 'stddev'.</source>
      <translation>Задайте один закон: «lambda» (с «phases» или без), «prob», «shape» вместе с «rate» либо «mean» вместе с «stddev».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/elements.py"/>
      <source>'{key}' needs a number such as 0.5, 1e-5 or 11/10, not '{text}'.</source>
      <translation>Для «{key}» нужно число вида 0.5, 1e-5 или 11/10, а не «{text}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>Expected a name, then a gate with its inputs or a law.</source>
      <translation>Ожидалось имя, а за ним — вентиль со входами или закон.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>'{word}' takes one name.</source>
      <translation>После «{word}» должно быть одно имя.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>Symbols without a value were left out: {names}.</source>
      <translation>Символы без значения пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>'{name}' is defined twice; the first time in line {line}.</source>
      <translation>«{name}» определено дважды; впервые — в строке {line}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>The file has no 'toplevel' line.</source>
      <translation>В файле нет строки «toplevel».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>The file is empty.</source>
      <translation>Файл пуст.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>'{name}' has no output, so it cannot be the top.</source>
      <translation>У «{name}» нет выхода, поэтому оно не может быть вершинным.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/reader.py"/>
      <source>A gate takes no attribute such as '{word}'.</source>
      <translation>У вентиля не бывает атрибутов вроде «{word}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>The statement does not end in ';'.</source>
      <translation>Оператор не заканчивается знаком «;».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>The comment is never closed with '*/'.</source>
      <translation>Комментарий не закрыт знаками «*/».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>Unexpected '='.</source>
      <translation>Неожиданный знак «=».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/statements.py"/>
      <source>A quotation mark is not closed.</source>
      <translation>Кавычка не закрыта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>It waits as a spare, but Galileo takes all that is joined to the top as active.</source>
      <translation>Элемент ждёт в резерве, но в Galileo всё, что связано с вершиной, считается работающим.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo cannot hold a present house event in a primary.</source>
      <translation>В Galileo нельзя записать наступившее постоянное событие в составе основного элемента.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Attributes are left out: {names}.</source>
      <translation>Атрибуты пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Storm lets ties pass even in strict gates: {names}.</source>
      <translation>Storm допускает одновременные отказы даже в строгих вентилях: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Exposures are written as constant probabilities: {names}.</source>
      <translation>События с временем риска записаны как постоянные вероятности: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Storm does not read 'repair': {names}.</source>
      <translation>Storm не читает «repair»: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has no '{kind}' gate.</source>
      <translation>В Galileo нет вентиля «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>In Galileo, a restriction needs two inputs or more.</source>
      <translation>В Galileo ограничению нужно не меньше двух входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>The only 'duration' that Galileo has is an exponential repair.</source>
      <translation>Единственный вид «duration» в Galileo — экспоненциальное восстановление.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has no law for this share of a '{kind}' law.</source>
      <translation>В Galileo нет закона для такой доли закона «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has the 'gamma' law only with a whole shape.</source>
      <translation>В Galileo закон «gamma» возможен только с целым параметром формы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo has no '{kind}' law.</source>
      <translation>В Galileo нет закона «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/galileo/writer.py"/>
      <source>Galileo cannot hold '{key}'.</source>
      <translation>В Galileo нельзя записать «{key}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Parameters are written as their values: {names}.</source>
      <translation>Вместо параметров записаны их значения: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Common-cause groups are written as ordinary events: {names}.</source>
      <translation>Группы отказов по общей причине записаны как обычные события: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Failure models are written into each of their events: {names}.</source>
      <translation>Модели отказов записаны в каждое из их событий: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Only the base is written. These variants are left out: {names}.</source>
      <translation>Записан только базовый вариант. Эти варианты пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Event trees are left out: {names}.</source>
      <translation>Деревья событий пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Consequences are left out: {names}.</source>
      <translation>Последствия пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>The flight time is left out. Each active event is written with a test before every flight.</source>
      <translation>Время полёта пропущено. Каждый явный отказ записан с проверкой перед каждым полётом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>These settings are left out: {names}.</source>
      <translation>Эти настройки пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Targets are left out: {names}.</source>
      <translation>Требования пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/left_out.py"/>
      <source>Each channel is written as an OR of its failure modes: {names}.</source>
      <translation>Каждый канал записан как ИЛИ его видов отказа: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>text in quotes</source>
      <translation>текстом в кавычках</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>true or false</source>
      <translation>true или false</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>a whole number</source>
      <translation>целым числом</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>a list in [ ]</source>
      <translation>списком в [ ]</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>an object in braces</source>
      <translation>объектом в фигурных скобках</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>The text is not valid JSON at line {line}, column {column}: {reason}.</source>
      <translation>Ошибка JSON в строке {line}, позиция {column}: {reason}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>Brackets are nested too deeply.</source>
      <translation>Слишком глубокая вложенность скобок.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>A number has too many digits.</source>
      <translation>В числе слишком много цифр.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>'{key}' must be {kind}.</source>
      <translation>«{key}» должно быть {kind}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>'{key}' is missing.</source>
      <translation>Не задано «{key}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>'{key}' must list ids in quotes.</source>
      <translation>В «{key}» должны быть перечислены коды в кавычках.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>Unknown key '{key}'. Did you mean '{close}'?</source>
      <translation>Неизвестный ключ «{key}». Может быть, «{close}»?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/entries.py"/>
      <source>Unknown key '{key}'. The keys here are: {known}.</source>
      <translation>Неизвестный ключ «{key}». Здесь допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/event_trees.py"/>
      <source>The tolerability line: {message}</source>
      <translation>Линия допустимого риска: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/event_trees.py"/>
      <source>Each state in '{key}' must be true or false.</source>
      <translation>Каждое состояние в «{key}» должно быть true или false.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>In 'layout': {message}</source>
      <translation>В «layout»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>The position of '{name}' must be [x, y], each a number within ±{most}.</source>
      <translation>Положение «{name}» задаётся как [x, y], оба числа — в пределах ±{most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>'{name}' is not listed in 'pages'.</source>
      <translation>«{name}» нет в списке «pages».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/layout.py"/>
      <source>Each note must be an object in braces.</source>
      <translation>Каждое примечание должно быть объектом в фигурных скобках.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>This is not a fault tree: its 'format' must be '{name}'.</source>
      <translation>Это не дерево отказов: значением «format» должно быть «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>'version' must be a whole number, 1 or more.</source>
      <translation>«version» должно быть целым числом, не меньше 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>The file has format version {version}; this FDiTA reads up to {known}. Update it.</source>
      <translation>Версия формата файла — {version}, а эта FDiTA читает версии до {known} включительно. Обновите программу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>Write '{text}' with a decimal point and no comma.</source>
      <translation>Запишите «{text}» с десятичной точкой и без запятой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>Unknown law '{kind}'. The laws are: {known}.</source>
      <translation>Неизвестный закон «{kind}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/reader.py"/>
      <source>'dimension' must be one of {known}.</source>
      <translation>«dimension» должно быть одним из: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/report_details.py"/>
      <source>In 'report': {message}</source>
      <translation>В «report»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/native/report_details.py"/>
      <source>'logo' must be a picture in base64.</source>
      <translation>«logo» должно быть изображением в base64.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/alignments.py"/>
      <source>SCRAM solves each phase of an alignment for its share of the mission time, and FDiTA for the whole mission: {names}.</source>
      <translation>SCRAM считает каждую фазу набора конфигураций на её доле расчётного времени, а FDiTA — на всём расчётном времени: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/alignments.py"/>
      <source>The shares of its phases add up to {total}, not 1.</source>
      <translation>Сумма долей его фаз равна {total}, а не 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/alignments.py"/>
      <source>The phases of these alignments are variants. The base is none of them: {names}.</source>
      <translation>Фазы этих наборов конфигураций стали вариантами. Базовый вариант не совпадает ни с одной из них: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/alignments.py"/>
      <source>&lt;{tag}&gt; is not supported.</source>
      <translation>&lt;{tag}&gt; не поддерживается.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/consequences.py"/>
      <source>A sequence counts only towards its first consequence. These lack the sequences that they share with another: {names}.</source>
      <translation>Последовательность учитывается только в первом своём последствии. В этих последствиях нет последовательностей, общих с другим: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/consequences.py"/>
      <source>It needs exactly one &lt;{tag}&gt;.</source>
      <translation>Нужен ровно один &lt;{tag}&gt;.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>There is no &lt;{kind}&gt; named '{name}'. If the model is in several files, open them together.</source>
      <translation>Нет &lt;{kind}&gt; с именем «{name}». Если модель состоит из нескольких файлов, откройте их вместе.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>&lt;{tag}&gt; is not followed. Remove it, and open the files together.</source>
      <translation>Переход по &lt;{tag}&gt; не выполняется. Удалите его и откройте файлы вместе.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>External libraries are never loaded: {names}.</source>
      <translation>Внешние библиотеки никогда не загружаются: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>Its path is longer than {most} characters.</source>
      <translation>Число знаков в его пути больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>Elements are nested more than {most} deep.</source>
      <translation>Глубина вложенности элементов больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/definitions.py"/>
      <source>'role' must be 'public' or 'private', not '{role}'.</source>
      <translation>«role» должно быть «public» или «private», а не «{role}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/deviates.py"/>
      <source>The level of an error factor must lie between 0.5 and 1.</source>
      <translation>Доверительный уровень фактора ошибки должен лежать между 0.5 и 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>The text is not in the encoding that it declares.</source>
      <translation>Кодировка текста не совпадает с объявленной.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>The file is over the limit of {most} elements.</source>
      <translation>В файле превышен предел числа элементов: {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>The text is not valid XML: {reason}.</source>
      <translation>Ошибка XML: {reason}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>XML entities and declarations are never expanded: '{name}'.</source>
      <translation>Сущности и объявления XML никогда не раскрываются: «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>This is not an Open-PSA model: it starts with &lt;{tag}&gt;.</source>
      <translation>Это не модель Open-PSA: файл начинается с &lt;{tag}&gt;.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>A label takes only text. Write '&lt;' as '&amp;lt;'.</source>
      <translation>В названии допустим только текст. Вместо «&lt;» пишите «&amp;lt;».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>&lt;{tag}&gt; takes no text, but has '{text}'.</source>
      <translation>В &lt;{tag}&gt; не должно быть текста, а там есть «{text}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/documents.py"/>
      <source>Stray text follows &lt;{tag}&gt;: '{text}'.</source>
      <translation>Лишний текст после &lt;{tag}&gt;: «{text}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_tree_writer.py"/>
      <source>Only FDiTA reads these consequences: {names}.</source>
      <translation>Эти последствия читает только FDiTA: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_tree_writer.py"/>
      <source>Open-PSA has no place for how often an event tree starts, so other tools give only the probabilities of its sequences: {names}.</source>
      <translation>В Open-PSA негде записать частоту исходного события, поэтому другие программы дадут только вероятности последовательностей: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_tree_writer.py"/>
      <source>The initiator shares causes with the barriers. Other tools miss that, and may give far lower values: {names}.</source>
      <translation>У исходного события и барьеров есть общие причины. Другие программы этого не учтут и могут сильно занизить значения: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_tree_writer.py"/>
      <source>Each path of these sequences is a sequence of its own: {names}.</source>
      <translation>Каждый путь этих последовательностей стал отдельной последовательностью: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_tree_writer.py"/>
      <source>Sequences must all differ in name, so these are renamed: {names}.</source>
      <translation>Имена последовательностей не должны повторяться, поэтому эти переименованы: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_tree_writer.py"/>
      <source>Open-PSA cannot hold a factor above 1 beside fault trees.</source>
      <translation>В Open-PSA нельзя записать множитель больше 1 вместе с деревьями отказов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_trees.py"/>
      <source>No path ends in these sequences, so their consequences are left out: {names}.</source>
      <translation>Ни один путь не ведёт к этим последовательностям, поэтому их последствия пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_trees.py"/>
      <source>The event tree of '{name}' cannot be read. {reason}</source>
      <translation>Дерево событий для «{name}» не читается. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_trees.py"/>
      <source>Leave it out. Its sequences then add nothing to any total.</source>
      <translation>Пропустить его. Его последовательности не войдут ни в одну сумму.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/event_trees.py"/>
      <source>A path that collects nothing has the probability 1. SCRAM leaves such a path out, so its values for these sequences are lower: {names}.</source>
      <translation>Путь, на котором ничего не собирается, имеет вероятность 1. SCRAM пропускает такой путь, поэтому его значения для этих последовательностей ниже: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/extras.py"/>
      <source>The saved layout no longer fits the model, and was left out.</source>
      <translation>Сохранённое размещение больше не соответствует модели и пропущено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/extras.py"/>
      <source>'{name}' must be a finite number.</source>
      <translation>«{name}» должно быть конечным числом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>'{key}' must be one of {known}, not '{value}'.</source>
      <translation>«{key}» должно быть одним из: {known}, а не «{value}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>Phi factors were restated as alpha factors: {names}.</source>
      <translation>Фи-факторы пересчитаны в альфа-факторы: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>A share of the probability of a unit whose repair takes time, as in GLM, is not supported.</source>
      <translation>Доля вероятности элемента с ненулевым временем восстановления, как в GLM, не поддерживается.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>It cannot have this factor of level {level}.</source>
      <translation>Такой фактор уровня {level} здесь невозможен.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>The factor of level {level} is missing.</source>
      <translation>Не задан фактор уровня {level}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>Only a beta factor takes more than {most} members.</source>
      <translation>Число элементов больше {most} допускает только модель бета-фактора.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/groups.py"/>
      <source>The model 'phi-factor' is supported only for a small constant probability.</source>
      <translation>Модель «phi-factor» поддерживается только для малой постоянной вероятности.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/initiators.py"/>
      <source>Initiating events with no event tree are left out: {names}.</source>
      <translation>Исходные события без дерева событий пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/initiators.py"/>
      <source>An initiating event has one frequency or one cause.</source>
      <translation>У исходного события либо одна частота, либо одна причина.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/initiators.py"/>
      <source>The frequency of '{name}' has no unit.</source>
      <translation>У частоты «{name}» не указана единица.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/initiators.py"/>
      <source>It is per year.</source>
      <translation>Она задана в год.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/initiators.py"/>
      <source>It is per hour.</source>
      <translation>Она задана в час.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/logic.py"/>
      <source>Unknown connective &lt;{tag}&gt;.</source>
      <translation>Неизвестная логическая связка &lt;{tag}&gt;.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/logic.py"/>
      <source>'{name}' is a &lt;{found}&gt;, not a &lt;{kind}&gt;.</source>
      <translation>«{name}» — это &lt;{found}&gt;, а не &lt;{kind}&gt;.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/logic.py"/>
      <source>These events are used but not defined, so they have no law: {names}. If the model is in several files, open them together.</source>
      <translation>Эти события используются, но не определены, поэтому у них нет закона: {names}. Если модель состоит из нескольких файлов, откройте их вместе.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>Unknown element &lt;{tag}&gt;.</source>
      <translation>Неизвестный элемент &lt;{tag}&gt;.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>&lt;{tag}&gt; needs the attribute '{key}'.</source>
      <translation>Для &lt;{tag}&gt; нужен атрибут «{key}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>'{text}' is neither true nor false.</source>
      <translation>«{text}» — ни true, ни false.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>'{key}' must be a whole number, 0 or more.</source>
      <translation>«{key}» должно быть целым числом, не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/markup.py"/>
      <source>&lt;{tag}&gt; has a wrong number of elements inside: {count}.</source>
      <translation>Внутри &lt;{tag}&gt; неверное число элементов: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/opening.py"/>
      <source>As in the standard: each bin holds a value. The mean of this one is {mean}.</source>
      <translation>Как в стандарте: в каждом интервале значение. Среднее этой гистограммы равно {mean}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/opening.py"/>
      <source>As in SCRAM: each bin holds a weight. The mean of this one is {mean}.</source>
      <translation>Как в SCRAM: в каждом интервале вес. Среднее этой гистограммы равно {mean}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/opening.py"/>
      <source>A &lt;histogram&gt; means one thing in the standard and another in SCRAM. Which is it?</source>
      <translation>&lt;histogram&gt; в стандарте означает одно, а в SCRAM — другое. Как её читать?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/opening.py"/>
      <source>Histograms were read as in the standard, and not as in SCRAM.</source>
      <translation>Гистограммы прочитаны как в стандарте, а не как в SCRAM.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/opening.py"/>
      <source>Histograms were read as in SCRAM, and not as in the standard.</source>
      <translation>Гистограммы прочитаны как в SCRAM, а не как в стандарте.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>Written out, the event trees are over the limit of {paths} paths or {steps} steps.</source>
      <translation>В развёрнутом виде деревья событий превышают предел числа путей ({paths}) или шагов ({steps}).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>Only a sequence can lead to another tree.</source>
      <translation>К другому дереву может вести только последовательность.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>A branch must end in a fork, a sequence or a named branch.</source>
      <translation>Ветвь должна кончаться ветвлением, последовательностью или именованной ветвью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>The path has already forked at '{name}'.</source>
      <translation>Путь уже ветвился на «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>A condition chose the instructions of a path once, and no longer follows its parameters: {names}.</source>
      <translation>Условие выбрало команды пути один раз и больше не следует за своими параметрами: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>A collected expression tests a functional event. SCRAM takes such a test for false, so its results differ: {names}.</source>
      <translation>Накапливаемое выражение проверяет функциональное событие. SCRAM считает такую проверку ложной, поэтому его результаты отличаются: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/paths.py"/>
      <source>The event tree goes round in a loop: {loop}.</source>
      <translation>Дерево событий образует цикл: {loop}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>The expression is nested more than {most} deep.</source>
      <translation>Глубина вложенности выражения больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has no channels.</source>
      <translation>В Open-PSA нет каналов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>The only 'duration' that Open-PSA has is an exponential repair of an exponential law.</source>
      <translation>Единственный вид «duration» в Open-PSA — экспоненциальное восстановление при экспоненциальном законе.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has a 'test_interval' only for an exponential law, without 'failed_at_start'.</source>
      <translation>В Open-PSA «test_interval» возможен только при экспоненциальном законе и без «failed_at_start».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA can hold staggered tests only if they are evenly spaced.</source>
      <translation>В Open-PSA разнесённые проверки можно записать только с равными промежутками.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has the 'gamma' law only with a whole shape up to {most}.</source>
      <translation>В Open-PSA закон «gamma» возможен только с целым параметром формы, не больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/probabilities.py"/>
      <source>Open-PSA has no '{kind}' law.</source>
      <translation>В Open-PSA нет закона «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Unused parameters that cannot be read were left out: {names}.</source>
      <translation>Пропущены неиспользуемые параметры, которые не удалось прочитать: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Parameters are defined by each other: {loop}.</source>
      <translation>Параметры определены друг через друга: {loop}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>&lt;{tag}&gt; is not supported in an expression.</source>
      <translation>&lt;{tag}&gt; не поддерживается в выражении.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>&lt;mod&gt; keeps fractions here, which SCRAM drops: {names}.</source>
      <translation>&lt;mod&gt; здесь сохраняет дробную часть, а SCRAM её отбрасывает: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Parameter '{name}' is defined in another unit.</source>
      <translation>Параметр «{name}» определён в других единицах.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Written out, the formulas are over the limit of {most} MB.</source>
      <translation>В развёрнутом виде формулы превышают предел в {most} МБ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Only the mean of a deviate or histogram is kept: {names}.</source>
      <translation>От случайной величины или гистограммы сохранено только среднее: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>'{text}' is not a number such as 0.5 or 1e-5.</source>
      <translation>«{text}» — не число вида 0.5 или 1e-5.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>Unknown unit '{unit}'. The units are: {known}.</source>
      <translation>Неизвестная единица «{unit}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/quantities.py"/>
      <source>The mission time must be in hours or years.</source>
      <translation>Расчётное время должно быть в часах или годах.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/reader.py"/>
      <source>Only events keep attributes. Those of these were left out: {names}.</source>
      <translation>Атрибуты сохраняются только у событий. Пропущены атрибуты у: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/reader.py"/>
      <source>A test falls on the very end of the mission. FDiTA gives the state just after a test, and SCRAM the state just before: {names}.</source>
      <translation>Проверка приходится на самый конец расчётного времени. FDiTA даёт состояние сразу после проверки, а SCRAM — перед ней: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/substitutions.py"/>
      <source>Substitutions act on the top gates and the sequences, not on the gates beneath them: {names}.</source>
      <translation>Подстановки действуют на вершинные вентили и последовательности, но не на вентили под ними: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/substitutions.py"/>
      <source>Substitution '{name}' has a &lt;source&gt;: it takes events out of cut sets. No logic does that, so there is no exact result with it.</source>
      <translation>В подстановке «{name}» есть &lt;source&gt;: она убирает события из сечений. Логикой это не выразить, поэтому точного результата с ней нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/substitutions.py"/>
      <source>Leave it out. Results may then be higher or lower than with it.</source>
      <translation>Пропустить её. Результаты могут оказаться выше или ниже, чем с ней.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/substitutions.py"/>
      <source>Substitutions are left out: {names}.</source>
      <translation>Подстановки пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>&lt;{tag}&gt; makes a function of the mission time that is none of the supported laws.</source>
      <translation>&lt;{tag}&gt; задаёт функцию времени, которая не совпадает ни с одним из поддерживаемых законов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>The units of '{formula}' do not agree.</source>
      <translation>Единицы в «{formula}» не согласуются.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>Values in years or FIT were converted to hours, which some tools do not do: {names}.</source>
      <translation>Значения в годах или FIT переведены в часы, чего некоторые программы не делают: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>In '{name}', {formula} has a part that is declared in years or FIT. Is it to be converted to hours?</source>
      <translation>В «{name}» часть выражения {formula} объявлена в годах или FIT. Перевести её в часы?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>No, the file's own numbers see to that. It is {value}, as in SCRAM.</source>
      <translation>Нет, это уже учтено числами в файле. Получается {value}, как в SCRAM.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>Yes. It is {value}.</source>
      <translation>Да. Получается {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>A condition chose the law once, and no longer follows its parameters: {names}.</source>
      <translation>Условие выбрало закон один раз и за своими параметрами больше не следует: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>A &lt;periodic-test&gt; of 11 arguments at a fixed time became a number, which no longer follows its parameters: {names}.</source>
      <translation>&lt;periodic-test&gt; с 11 аргументами для фиксированного момента заменён числом, которое больше не зависит от параметров: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>The argument 'x' of &lt;periodic-test&gt; must be 0 or 1.</source>
      <translation>Аргумент «x» в &lt;periodic-test&gt; должен быть равен 0 или 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/timed.py"/>
      <source>As in SCRAM, a unit can be restarted badly (ω) after a repair, but not after a test that it has passed: {names}.</source>
      <translation>Как и в SCRAM, неверный возврат в работу (ω) возможен после восстановления, но не после успешно пройденной проверки: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Open-PSA has no cycles, so other tools will show them as hours.</source>
      <translation>В Open-PSA нет циклов, поэтому другие программы покажут их как часы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Open-PSA has no mission time. In other tools, set it to {names} hours.</source>
      <translation>В Open-PSA нет расчётного времени. В других программах задайте его равным {names} ч.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Other tools can read these causes, but FDiTA cannot: {names}.</source>
      <translation>Эти причины прочтут другие программы, но не FDiTA: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>SCRAM would refuse the range of these deviates, so other tools see only the mean: {names}.</source>
      <translation>SCRAM не принял бы диапазон этих случайных величин, поэтому другие программы увидят только среднее: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/open_psa/writer.py"/>
      <source>Open-PSA has no '{kind}' gate.</source>
      <translation>В Open-PSA нет вентиля «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Position {place}: {message}</source>
      <translation>Позиция {place}: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>The function is too long.</source>
      <translation>Функция слишком длинная.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected ∧ or ∨, not '{found}'.</source>
      <translation>Ожидалось ∧ или ∨, а не «{found}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>The system fails</source>
      <translation>Отказ системы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>All parallel paths fail</source>
      <translation>Отказ всех параллельных ветвей</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>A part in series fails</source>
      <translation>Отказ в последовательной цепи</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>A block's name is missing at the end.</source>
      <translation>В конце не хватает имени блока.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected a block's name, not '{found}'.</source>
      <translation>Ожидалось имя блока, а не «{found}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Block {name} fails</source>
      <translation>Отказ блока {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected a list in brackets, as in 2 of (a, b, c).</source>
      <translation>Ожидался список в скобках, например 2 из (a, b, c).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected a number from 1 to {most}.</source>
      <translation>Ожидалось число от 1 до {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>A block is listed twice in this vote.</source>
      <translation>В этом списке «k из n» блок указан дважды.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Too few parts work</source>
      <translation>Работает слишком мало частей</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>This bracket is never closed.</source>
      <translation>Эта скобка не закрыта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/operability.py"/>
      <source>Expected ∧, ∨ or '{closing}', not '{found}'.</source>
      <translation>Ожидалось ∧, ∨ или «{closing}», а не «{found}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/overwriting.py"/>
      <source>It has other values, and is newer than the files that would replace it.</source>
      <translation>В нём другие значения, и он новее файлов, которые его заменят.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/overwriting.py"/>
      <source>It was not written by FDiTA.</source>
      <translation>Он записан не программой FDiTA.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/overwriting.py"/>
      <source>It holds something that FDiTA cannot read.</source>
      <translation>В нём есть то, что FDiTA не может прочитать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/overwriting.py"/>
      <source>It holds what the new file lacks: {names}.</source>
      <translation>В нём есть то, чего нет в новом файле: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/plant_logic.py"/>
      <source>The gates form a loop: {loop}.</source>
      <translation>Вентили образуют цикл: {loop}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/plant_logic.py"/>
      <source>A gate of type {kind} cannot have {count} inputs.</source>
      <translation>Число входов вентиля типа {kind} не может быть равно {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/plant_logic.py"/>
      <source>'{name}' must be a number, not {value}.</source>
      <translation>Значение «{name}» должно быть числом, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/plant_logic.py"/>
      <source>These initiators have a frequency above 1, which is no probability. They were left without a law; use each as the frequency of an event tree: {names}.</source>
      <translation>Частота этих исходных событий больше 1 и не может быть вероятностью. Они оставлены без закона; используйте каждое как частоту дерева событий: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/plant_logic.py"/>
      <source>The frequencies of these initiators were read as probabilities, so the value of a gate above one stands for a frequency: {names}.</source>
      <translation>Частоты этих исходных событий прочитаны как вероятности, поэтому значение вентиля над таким событием означает частоту: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/plant_logic.py"/>
      <source>These events have no data, so the gates above them have no result yet: {names}.</source>
      <translation>У этих событий нет данных, поэтому у вентилей над ними пока нет результата: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/questions.py"/>
      <source>More questions follow these: {count}.</source>
      <translation>Затем будут ещё вопросы: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Event trees were left out. To bring them in, open SAPHIRE's .JSInp files.</source>
      <translation>Деревья событий пропущены. Чтобы загрузить их, откройте файлы SAPHIRE .JSInp.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Change sets and flag sets were left out: the values are the base case.</source>
      <translation>Наборы изменений и флагов пропущены: значения взяты из базового случая.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Recovery rules were left out, so values may differ from SAPHIRE's.</source>
      <translation>Правила восстановления (recovery rules) пропущены, поэтому значения могут отличаться от SAPHIRE.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Event transformations were left out, so values may differ from SAPHIRE's.</source>
      <translation>Преобразования событий пропущены, поэтому значения могут отличаться от SAPHIRE.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>There are two {kind} files.</source>
      <translation>Файлов {kind} два.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>There is no .FTL file with the fault trees.</source>
      <translation>Нет файла .FTL с деревьями отказов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>'{name}' lies outside the folder of this file.</source>
      <translation>«{name}» находится вне папки этого файла.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>There is no file '{name}'.</source>
      <translation>Файла «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Process flags were not applied: these fault trees keep their logic wherever they are used: {names}.</source>
      <translation>Флаги обработки не применены: эти деревья отказов сохраняют свою логику везде, где используются: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Fault tree '{name}' is solved with the flag set '{flags}', which cannot be imported. Open SAPHIRE's .JSInp files, which have their flags applied.</source>
      <translation>Дерево отказов «{name}» считается с набором флагов «{flags}», который нельзя импортировать. Откройте файлы SAPHIRE .JSInp: в них флаги уже применены.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>These systems stand as single events, with the values in the file: {names}.</source>
      <translation>Эти системы представлены одиночными событиями со значениями из файла: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>A transfer takes no inputs.</source>
      <translation>У переноса не бывает входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d.py"/>
      <source>Unknown gate type '{kind}'.</source>
      <translation>Неизвестный тип вентиля «{kind}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_events.py"/>
      <source>'{name}' must be a number, 0 or more.</source>
      <translation>«{name}» должно быть числом не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_events.py"/>
      <source>The row does not have the columns of a .BEI file.</source>
      <translation>Столбцы строки не соответствуют файлу .BEI.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_events.py"/>
      <source>Data for further model types or phases were left out: {names}.</source>
      <translation>Данные для других типов модели или фаз пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_events.py"/>
      <source>It is set to be ignored, which cannot be imported.</source>
      <translation>Событие помечено как игнорируемое, а это нельзя импортировать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_events.py"/>
      <source>Its calculation type '{kind}' needs the column 'Calc. Prob'.</source>
      <translation>Для типа расчёта «{kind}» нужен столбец «Calc. Prob».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_events.py"/>
      <source>These events have the constant probabilities that SAPHIRE calculated, and not the models behind them: {names}.</source>
      <translation>У этих событий взяты постоянные вероятности, вычисленные в SAPHIRE, а не исходные модели: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_logic.py"/>
      <source>Expected the head of a fault tree: 'PROJECT, NAME ='.</source>
      <translation>Ожидался заголовок дерева отказов: «PROJECT, NAME =».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/mar_d_logic.py"/>
      <source>Expected a gate's name, its type and its inputs.</source>
      <translation>Ожидались имя вентиля, его тип и входы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>This is not SAPHIRE's solver input: 'saphiresolveinput' is missing.</source>
      <translation>Это не входной файл решателя SAPHIRE: нет «saphiresolveinput».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>'{key}' must list whole numbers.</source>
      <translation>В «{key}» должны быть перечислены целые числа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>SAPHIRE's cut-offs were not applied: nothing is truncated.</source>
      <translation>Пороги отсечения SAPHIRE не применены: ничего не отсекается.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Fault tree '{name}': {message}</source>
      <translation>Дерево отказов «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Sequence '{name}': {message}</source>
      <translation>Последовательность «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Event {number} is not in 'eventlist'.</source>
      <translation>События {number} нет в «eventlist».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Process flags ('processf') were not applied. Every success branch is the exact negation of its system, so values may differ from SAPHIRE's: {names}.</source>
      <translation>Флаги обработки («processf») не применены. Каждая ветвь успеха — точное отрицание своей системы, поэтому значения могут отличаться от SAPHIRE: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>The files do not hold the default flag sets of these systems: {names}.</source>
      <translation>В файлах нет наборов флагов по умолчанию для этих систем: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Gate {number} is not in 'gatelist'.</source>
      <translation>Вентиля {number} нет в «gatelist».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Gate {name}: {message}</source>
      <translation>Вентиль {name}: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Unknown key '{key}'.</source>
      <translation>Неизвестный ключ «{key}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>It has no inputs.</source>
      <translation>Входов нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>It lists {count} inputs, unlike its 'numinputs'.</source>
      <translation>Число перечисленных входов ({count}) не совпадает с «numinputs».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>Its 'initid' is not the initiator of the event tree.</source>
      <translation>«initid» не совпадает с исходным событием дерева событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>It lists {count} systems, unlike its 'numlogic'.</source>
      <translation>Число перечисленных систем ({count}) не совпадает с «numlogic».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_file.py"/>
      <source>{code} in 'logiclist' is no fault tree of the file.</source>
      <translation>{code} в «logiclist» не является деревом отказов из этого файла.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_input.py"/>
      <source>An earlier file gives event tree '{name}' another initiator or frequency.</source>
      <translation>В одном из предыдущих файлов у дерева событий «{name}» другое исходное событие или частота.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/saphire/solver_input.py"/>
      <source>An earlier file gives sequence '{name}' other logic.</source>
      <translation>В одном из предыдущих файлов у последовательности «{name}» другая логика.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/cells.py"/>
      <source>The table is over the limit of {most} rows.</source>
      <translation>В таблице превышен предел числа строк: {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/cells.py"/>
      <source>The table is over the limit of {most} columns.</source>
      <translation>В таблице превышен предел числа столбцов: {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/cells.py"/>
      <source>The table is over the limit of {most} cells.</source>
      <translation>В таблице превышен предел числа ячеек: {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>House event</source>
      <translation>Постоянное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>Parameter</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>Common-cause group</source>
      <translation>Группа ООП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>Failure model</source>
      <translation>Модель отказа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>Top event</source>
      <translation>Вершинное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/changes.py"/>
      <source>New event</source>
      <translation>Новое событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>Is '{text}' one number, or two columns?</source>
      <translation>«{text}» — это одно число или два столбца?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>One number, with a decimal comma</source>
      <translation>Одно число с десятичной запятой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>Two columns</source>
      <translation>Два столбца</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>One number, with a comma for thousands</source>
      <translation>Одно число, запятая отделяет тысячи</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>Is '{text}' one number, or several columns?</source>
      <translation>«{text}» — это одно число или несколько столбцов?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>One number</source>
      <translation>Одно число</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/delimited.py"/>
      <source>Several columns</source>
      <translation>Несколько столбцов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>A table holds no variants: {names}.</source>
      <translation>В таблицу не записываются варианты: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>A table holds no event trees: {names}.</source>
      <translation>В таблицу не записываются деревья событий: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>A table holds no consequences: {names}.</source>
      <translation>В таблицу не записываются последствия: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>A table holds no layout. A tree that is built from it is laid out afresh.</source>
      <translation>В таблицу не записывается расположение узлов. Построенное по ней дерево выравнивается заново.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>These will not come back from the table as they are now: {names}.</source>
      <translation>Из таблицы они будут прочитаны не такими, как сейчас: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>Events</source>
      <translation>События</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/exporting.py"/>
      <source>The table does not build the tree again as it is: {names}</source>
      <translation>По таблице дерево не восстановится в нынешнем виде: {names}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Status</source>
      <translation>Статус</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Number of units</source>
      <translation>Число элементов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Time of a unit still running</source>
      <translation>Наработка неотказавшего элемента</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Last seen working</source>
      <translation>Когда в последний раз был исправен</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Time of inspection</source>
      <translation>Момент осмотра</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Time by which it had failed</source>
      <translation>Момент, к которому отказал</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Number failed</source>
      <translation>Число отказавших</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Number suspended at this time</source>
      <translation>Число снятых с наблюдения в этот момент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Number on test in this row</source>
      <translation>Число испытываемых в этой строке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Number at risk before this time</source>
      <translation>Число под наблюдением до этого момента</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Number left after this time</source>
      <translation>Число оставшихся после этого момента</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Total time of all units</source>
      <translation>Суммарная наработка всех элементов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Failure mode</source>
      <translation>Вид отказа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Stress</source>
      <translation>Нагрузка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_columns.py"/>
      <source>Not needed</source>
      <translation>Не нужен</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>Only its first time names a unit. What are the others in?</source>
      <translation>Единица указана только у первой наработки. В чём заданы остальные?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>No law of life fails at time 0. Give the time, or model it as its own event.</source>
      <translation>Ни один закон наработки не даёт отказа в момент 0. Укажите наработку или опишите такой отказ отдельным событием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>This is over the limit of {most} units.</source>
      <translation>Превышен предел числа элементов: {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>The time is missing.</source>
      <translation>Не указана наработка.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>It has several times, and one count or status. Give each a row.</source>
      <translation>Наработок несколько, а число или статус один. Отведите каждой свою строку.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>Units are counted as failed, but the time has no end.</source>
      <translation>Элементы учтены как отказавшие, но у интервала времени нет конца.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>In a life table, each time must be later than the one above.</source>
      <translation>В таблице наработок каждый момент должен быть позже предыдущего.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>The numbers of units do not add up.</source>
      <translation>Числа элементов не сходятся.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>It contradicts another cell of the row.</source>
      <translation>Это противоречит другой ячейке строки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>The time and the status contradict each other.</source>
      <translation>Наработка и состояние противоречат друг другу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>An interval needs both ends. Add a column 'lower'.</source>
      <translation>У интервала должны быть оба конца. Добавьте столбец «lower».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>A unit that is still running has one time, and this has two.</source>
      <translation>У неотказавшего элемента одна наработка, а здесь их две.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>The row and the header must give one unit between them.</source>
      <translation>Строка и заголовок вместе должны задавать одну единицу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>A time cannot be negative.</source>
      <translation>Наработка не может быть отрицательной.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>'{text}' is not a number of units.</source>
      <translation>«{text}» — не число элементов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_lives.py"/>
      <source>The interval ends before it begins.</source>
      <translation>Интервал кончается раньше, чем начинается.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>It failed then</source>
      <translation>Отказал в этот момент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>It had not failed</source>
      <translation>Не отказал</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>It had failed by then</source>
      <translation>Отказал к этому моменту</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Leave these rows out</source>
      <translation>Пропустить эти строки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>There is a number of running units, but no column of the number failed.</source>
      <translation>Есть число работающих элементов, но нет столбца с числом отказавших.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Both are times</source>
      <translation>В обоих наработки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>They are the ends of an interval</source>
      <translation>Это концы интервала</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Failed, and still running</source>
      <translation>Отказавшие и ещё работающие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>No column holds times. Give each unit's time in service, not dates, under a header such as 'hours'.</source>
      <translation>Ни в одном столбце нет наработок. Укажите наработку каждого элемента, а не даты, под заголовком вроде «hours».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>The header is not understood. If these are the times, what are they in?</source>
      <translation>Заголовок не распознан. Если это наработки, то в каких единицах?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Which column holds the times?</source>
      <translation>В каком столбце наработки?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Units under different stresses have different laws. Which level is meant?</source>
      <translation>При разных нагрузках законы разные. Какой уровень взять?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>All levels together</source>
      <translation>Все уровни вместе</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>What does this column hold?</source>
      <translation>Что в этом столбце?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Failures during that total time</source>
      <translation>Отказы за эту суммарную наработку</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Units that failed at that time</source>
      <translation>Элементы, отказавшие в этот момент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>1 is a failure, 0 is still running</source>
      <translation>1 — отказ, 0 — ещё работает</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>What does this column count?</source>
      <translation>Что подсчитано в этом столбце?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>Is this when the unit was last seen working? If it is when the unit went into service, give the time in service instead.</source>
      <translation>Это момент, когда элемент в последний раз был исправен? Если это момент ввода в эксплуатацию, укажите вместо него наработку.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>1 means a failure.</source>
      <translation>1 означает отказ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>1 means still running.</source>
      <translation>1 означает, что элемент ещё работает.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>What does '{text}' say of a unit?</source>
      <translation>Что «{text}» говорит об элементе?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_questions.py"/>
      <source>The status is missing: did this unit fail?</source>
      <translation>Не указано состояние: отказал ли этот элемент?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>There is no time in the table. Put one on each line.</source>
      <translation>В таблице нет наработок. Укажите по одной в строке.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>These columns were left out: {names}.</source>
      <translation>Пропущены столбцы: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>Unknown time unit '{unit}'. The units are: {known}.</source>
      <translation>Неизвестная единица времени «{unit}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>These rows hold no unit, and were left out: {names}.</source>
      <translation>В этих строках нет элементов, и они пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>No row has '{text}' in column {column}.</source>
      <translation>Ни в одной строке нет «{text}» в столбце {column}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>It is in {unit}, which cannot be converted to a time.</source>
      <translation>Единицу «{unit}» нельзя перевести во время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>Fit in {unit}</source>
      <translation>Подбирать в единицах «{unit}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/failure_records.py"/>
      <source>Count them as cycles</source>
      <translation>Считать их циклами</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>This is an old .xls workbook, or one with a password. Save it as plain .xlsx.</source>
      <translation>Это книга в старом формате .xls или с паролем. Сохраните её как обычный .xlsx.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>The text is over the limit of {most} MB.</source>
      <translation>Размер текста превышает предел в {most} МБ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>The table is empty.</source>
      <translation>Таблица пуста.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>Only the sheet '{name}' was read, and not: {names}.</source>
      <translation>Прочитан только лист «{name}». Не прочитаны: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/files.py"/>
      <source>There is no sheet '{name}'. Those that hold something are: {known}.</source>
      <translation>Листа «{name}» нет. Непустые листы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>It has more cells than the header. Put quotes around a value with '{sign}'.</source>
      <translation>Ячеек в ней больше, чем в заголовке. Возьмите значение со знаком «{sign}» в кавычки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>The table has no rows of events.</source>
      <translation>В таблице нет строк с событиями.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>These rows hold no event, and were left out: {names}.</source>
      <translation>В этих строках нет событий, и они пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>'{name}' is listed twice, and has two rows. If they are two events, give them ids that differ by more than a space.</source>
      <translation>«{name}» указано дважды и занимает две строки. Если это два события, их коды должны различаться не только пробелом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>The inputs of '{gate}' do not list this event.</source>
      <translation>Этого события нет среди входов «{gate}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>These ids are new, and no gate uses them: {names}.</source>
      <translation>Эти коды новые и не используются ни одним вентилем: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>A β with no group was taken for the inputs of these gates: {names}.</source>
      <translation>β без группы отнесён ко входам этих вентилей: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>Which events share this common cause? Name their group in a column 'common cause', or leave the cell empty.</source>
      <translation>У каких событий эта общая причина? Укажите их группу в столбце «common cause» или оставьте ячейку пустой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>'{name}' is the top event already.</source>
      <translation>Вершинное событие уже задано: «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/importing.py"/>
      <source>'{name}' is in row {row} too, with other values.</source>
      <translation>«{name}» есть и в строке {row}, с другими значениями.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/replacing.py"/>
      <source>It cannot be read as a table.</source>
      <translation>Он не читается как таблица.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/replacing.py"/>
      <source>These sheets would be lost: {names}.</source>
      <translation>Эти листы будут потеряны: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/replacing.py"/>
      <source>Rows that would be changed or lost: {count}.</source>
      <translation>Строк будет изменено или потеряно: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_definitions.py"/>
      <source>A parameter needs a value.</source>
      <translation>Параметру нужно значение.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_definitions.py"/>
      <source>Row {row} gives the same group another value.</source>
      <translation>В строке {row} для той же группы задано другое значение.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_definitions.py"/>
      <source>A common-cause group needs a factor, β.</source>
      <translation>Группе отказов по общей причине нужен фактор β.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_definitions.py"/>
      <source>A tree has one such value, and another row gives another.</source>
      <translation>У дерева одно такое значение, а в другой строке задано иное.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_definitions.py"/>
      <source>A tree has one mission time, and another row gives another. If each event has its own, head the column 'exposure'.</source>
      <translation>У дерева одно расчётное время, а в другой строке задано иное. Если у каждого события оно своё, назовите столбец «exposure».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Unknown type '{kind}'. The types are: {known}.</source>
      <translation>Неизвестный тип «{kind}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>These types are no kinds of event, and were left out: {names}.</source>
      <translation>Эти типы не являются видами событий и пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Only a gate has inputs.</source>
      <translation>Входы есть только у вентиля.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Gates and house events have no law, so their numbers were left out: {names}.</source>
      <translation>У вентилей и постоянных событий нет закона, поэтому их числа пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>Say which gate it is, such as AND or OR.</source>
      <translation>Укажите, какой это вентиль, например И или ИЛИ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_events.py"/>
      <source>'k' must be a whole number that agrees with the gate.</source>
      <translation>«k» должно быть целым числом, согласованным с вентилем.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The law '{kind}' has no such number. Leave the cell empty.</source>
      <translation>У закона «{kind}» нет такого параметра. Оставьте ячейку пустой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The law '{kind}' needs '{name}'.</source>
      <translation>Для закона «{kind}» нужно задать «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>λDD and λDU need an exponential law.</source>
      <translation>Для λDD и λDU нужен экспоненциальный закон.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>λDD needs λDU, a higher whole rate or a coverage.</source>
      <translation>К λDD нужно задать λDU, более высокую полную интенсивность или охват.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The coverage does not agree with λDD and λDU.</source>
      <translation>Охват не согласуется с λDD и λDU.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>λDD and λDU are more than the whole rate.</source>
      <translation>Сумма λDD и λDU больше полной интенсивности.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The mean time does not agree with the rate.</source>
      <translation>Среднее время не согласуется с интенсивностью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>Is it a rate or a probability? Give a law or a unit.</source>
      <translation>Это интенсивность или вероятность? Укажите закон или единицу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>No law has just these numbers: {names}.</source>
      <translation>Нет закона с таким набором параметров: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_laws.py"/>
      <source>The row gives the duration or the repair twice.</source>
      <translation>В строке дважды задана длительность или восстановление.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_sheet.py"/>
      <source>No column but the ids is known. Use headers such as 'label', 'rate' or 'inputs'.</source>
      <translation>Распознан только столбец кодов. Используйте заголовки вроде «Название», «Интенсивность» или «Входы».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_sheet.py"/>
      <source>In this list of links, which column holds the gates?</source>
      <translation>В каком столбце этого списка связей указаны вентили?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_sheet.py"/>
      <source>No column holds the ids. Head one of them 'id'.</source>
      <translation>Нет столбца с кодами. Озаглавьте один из столбцов «Код».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_sheet.py"/>
      <source>It works while {k} of {count} work (IEC 61508)</source>
      <translation>Работает, пока исправны {k} из {count} (МЭК 61508)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_sheet.py"/>
      <source>It fails when {k} of {count} fail</source>
      <translation>Отказывает при отказе {k} из {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_sheet.py"/>
      <source>Does '{text}' count working or failed inputs?</source>
      <translation>В «{text}» считаются исправные входы или отказавшие?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/row_targets.py"/>
      <source>'{text}' is no target. Write, for example, SIL 2, SIL 3 PFH, hazardous or PFDavg &lt; 1e-3.</source>
      <translation>«{text}» — не требование. Напишите, например, УПБ 2, УПБ 3 PFH, hazardous или PFDavg &lt; 1e-3.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/rows.py"/>
      <source>'{text}' is neither yes nor no.</source>
      <translation>«{text}» — ни «да», ни «нет».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/rows.py"/>
      <source>Is '/d' per day or per demand? Write it in full.</source>
      <translation>«/d» — это в сутки или на запрос? Напишите полностью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/rows.py"/>
      <source>The row and the header give different units.</source>
      <translation>В строке и в заголовке указаны разные единицы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Hours</source>
      <translation>Часы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Days</source>
      <translation>Сутки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Months</source>
      <translation>Месяцы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Years</source>
      <translation>Годы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Per hour</source>
      <translation>В час</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Per million hours</source>
      <translation>На миллион часов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>FIT, per 10⁹ hours</source>
      <translation>FIT, на 10⁹ часов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Per year</source>
      <translation>В год</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Plain numbers</source>
      <translation>Безразмерные числа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Per cent</source>
      <translation>Проценты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>{error} What is it in?</source>
      <translation>{error} В каких единицах столбец?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>The header says '{header}', and the format of its cells says '{format}'. Correct one of them.</source>
      <translation>В заголовке указано «{header}», а в формате ячеек — «{format}». Исправьте одно из двух.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>'{text}' is above 1. Is the column in per cent?</source>
      <translation>«{text}» больше 1. Столбец задан в процентах?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Column {column} was read by the remark '{text}'.</source>
      <translation>Столбец {column} прочитан с учётом примечания «{text}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Does '{text}' apply to it? Say what the column is in.</source>
      <translation>Относится ли к нему «{text}»? Укажите единицы столбца.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>It names no unit. What is it in?</source>
      <translation>Единица не указана. В чём заданы значения?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>Are these the units of the numbers beside them?</source>
      <translation>Это единицы стоящих рядом чисел?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>No column is multiplied by another. Put the products in the table.</source>
      <translation>Столбцы не перемножаются. Внесите в таблицу сами произведения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/scales.py"/>
      <source>'{text}' could mean {whole} or {fraction}.</source>
      <translation>«{text}» может означать {whole} или {fraction}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>Column {column}: {message}</source>
      <translation>Столбец {column}: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>Row {row}, column {column}: {message}</source>
      <translation>Строка {row}, столбец {column}: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>Leave the column out</source>
      <translation>Пропустить столбец</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>Column {column} is '{meaning}' already.</source>
      <translation>«{meaning}» — это уже столбец {column}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>Use {column}</source>
      <translation>Взять {column}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>'{name}' names no column of the table.</source>
      <translation>Столбца «{name}» в таблице нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>The table has no row {row}.</source>
      <translation>Строки {row} в таблице нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>Row {row} numbers the columns, and was left out.</source>
      <translation>Строка {row} нумерует столбцы и пропущена.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>These rows are hidden or struck out, and were read: {rows}.</source>
      <translation>Эти строки скрыты или зачёркнуты, но прочитаны: {rows}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/table.py"/>
      <source>'{text}' is no meaning of a column. They are: {known}.</source>
      <translation>«{text}» не задаёт смысл столбца. Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/units.py"/>
      <source>Unknown unit '{unit}'.</source>
      <translation>Неизвестная единица «{unit}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Sigma, σ</source>
      <translation>Сигма, σ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Id</source>
      <translation>Код</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Label</source>
      <translation>Название</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Type</source>
      <translation>Тип</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Gate</source>
      <translation>Вентиль</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Inputs</source>
      <translation>Входы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Parent gate</source>
      <translation>Входит в</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Type of the parent gate</source>
      <translation>Тип вышестоящего вентиля</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Votes needed, k</source>
      <translation>Порог k</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Strict order</source>
      <translation>Строгая очерёдность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>State of a house event</source>
      <translation>Состояние постоянного события</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Law</source>
      <translation>Закон</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Dangerous detected rate, λDD</source>
      <translation>Опасные обнаруженные отказы, λDD</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Dangerous undetected rate, λDU</source>
      <translation>Опасные необнаруженные отказы, λDU</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Mean time to failure</source>
      <translation>Средняя наработка до отказа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Rate or probability</source>
      <translation>Интенсивность или вероятность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Mean time to repair</source>
      <translation>Среднее время восстановления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Repair rate</source>
      <translation>Интенсивность восстановления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Law of the duration</source>
      <translation>Закон длительности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Duration: {field}</source>
      <translation>Длительность: {field}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Common-cause factors, β</source>
      <translation>Факторы общей причины, β</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Factors for diagnosed failures, βD</source>
      <translation>Факторы для обнаруженных отказов, βD</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Common-cause model</source>
      <translation>Модель ООП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Common-cause rule</source>
      <translation>Правило ООП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Uncertainty of a parameter</source>
      <translation>Неопределённость параметра</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Target</source>
      <translation>Требование</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Is the top event</source>
      <translation>Является вершинным</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Mission time</source>
      <translation>Расчётное время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Flight time</source>
      <translation>Время полёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Measure of the tree</source>
      <translation>Показатель дерева</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Title of the tree</source>
      <translation>Заголовок дерева</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Description of the tree</source>
      <translation>Описание дерева</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Description</source>
      <translation>Описание</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/vocabulary.py"/>
      <source>Attribute</source>
      <translation>Атрибут</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The workbook is damaged: {reason}</source>
      <translation>Книга повреждена: {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>Unpacked, the workbook is over the limit of {most} MB.</source>
      <translation>Размер распакованной книги превышает предел в {most} МБ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The cell holds the error {error}.</source>
      <translation>В ячейке ошибка {error}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The cell has more text than a workbook allows.</source>
      <translation>В ячейке больше текста, чем допускает книга.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The spreadsheet has made a date or a time of day of this cell. Type it again.</source>
      <translation>Электронная таблица превратила эту ячейку в дату или время суток. Введите значение заново.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The formula was never calculated. Open the workbook, recalculate it and save it, or type the value.</source>
      <translation>Формула ни разу не вычислялась. Откройте книгу, пересчитайте и сохраните её или введите значение.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook.py"/>
      <source>The cell holds {value}, and its format shows {text}. Clear the format, and check the unit in the header.</source>
      <translation>В ячейке {value}, а её формат показывает {text}. Сбросьте формат и проверьте единицу в заголовке.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook_writer.py"/>
      <source>A temporary file cannot be written: {reason}.</source>
      <translation>Не удаётся записать временный файл: {reason}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/formats/tables/workbook_writer.py"/>
      <source>The row of '{name}' has more text than a cell of a workbook holds. Use CSV.</source>
      <translation>В строке «{name}» больше текста, чем вмещает ячейка книги. Используйте CSV.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/appearance.py"/>
      <source>As the system</source>
      <translation>Как в системе</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/appearance.py"/>
      <source>Light</source>
      <translation>Светлая</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/appearance.py"/>
      <source>Dark</source>
      <translation>Тёмная</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/calculator.py"/>
      <source>The calculation failed unexpectedly.</source>
      <translation>Расчёт прерван непредвиденной ошибкой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Cut</source>
      <translation>Вырезать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Paste as the same event</source>
      <translation>Вставить как то же событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Paste as a copy</source>
      <translation>Вставить как копию</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Duplicate</source>
      <translation>Дублировать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Duplicate as an independent copy</source>
      <translation>Дублировать как независимую копию</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Delete</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Delete everywhere, keeping its inputs</source>
      <translation>Удалить везде, оставив входы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Select all</source>
      <translation>Выделить всё</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Add input</source>
      <translation>Добавить вход</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Add an event beside it</source>
      <translation>Добавить событие рядом</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Insert gate above</source>
      <translation>Вставить вентиль выше</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Add note</source>
      <translation>Добавить примечание</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Rename or edit</source>
      <translation>Переименовать или изменить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Change type</source>
      <translation>Сменить тип</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Move input left</source>
      <translation>Сдвинуть вход влево</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Move input right</source>
      <translation>Сдвинуть вход вправо</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Disconnect from its gate</source>
      <translation>Отсоединить от вентиля</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Make it the top event</source>
      <translation>Сделать вершинным</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Zoom in</source>
      <translation>Увеличить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Zoom out</source>
      <translation>Уменьшить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Actual size</source>
      <translation>Масштаб 100 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Fit the page</source>
      <translation>Вписать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Next page</source>
      <translation>Следующая страница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Previous page</source>
      <translation>Предыдущая страница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Follow the transfer</source>
      <translation>Перейти по переносу</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>On a page of its own</source>
      <translation>На отдельной странице</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Split into pages</source>
      <translation>Разбить на страницы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Show all on one page</source>
      <translation>Показать всё на одной странице</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Tidy the whole tree</source>
      <translation>Выровнять дерево</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Tidy this branch</source>
      <translation>Выровнять эту ветвь</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Collapse or expand</source>
      <translation>Свернуть или развернуть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Expand all</source>
      <translation>Развернуть всё</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Pages</source>
      <translation>Страницы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Minimap</source>
      <translation>Мини-карта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/actions.py"/>
      <source>Colour nodes</source>
      <translation>Раскраска узлов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>Notes</source>
      <translation>Примечания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>{law}, DC {share}</source>
      <translation>{law}, DC {share}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>exposed for {time}</source>
      <translation>время риска {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>{share} tested every {time}</source>
      <translation>проверка {share} раз в {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>out for {length} every {time}</source>
      <translation>простой {length} каждые {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>tested every {time}</source>
      <translation>проверка раз в {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>repaired in {time}</source>
      <translation>восст. за {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>recurs</source>
      <translation>повторяется</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>lasts a random time</source>
      <translation>случайная длительность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>lasts {time}, recurs</source>
      <translation>длится {time}, повтор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>lasts {time}</source>
      <translation>длится {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>hot spare</source>
      <translation>горячий резерв</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>cold spare</source>
      <translation>холодный резерв</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>warm spare: {factor}</source>
      <translation>тёплый резерв: {factor}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>fails too</source>
      <translation>зависимое</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>trigger</source>
      <translation>инициатор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>spare {number}</source>
      <translation>резерв {number}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>primary</source>
      <translation>основной</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>strict</source>
      <translation>строго</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>bounds so far</source>
      <translation>пока границы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>target</source>
      <translation>требование</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>{target}: {verdict}, with {value} and a margin of {margin}</source>
      <translation>{target}: {verdict}; значение {value}, запас {margin}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/captions.py"/>
      <source>Numbers on events: {measure} ({period}), exact unless marked.</source>
      <translation>Числа на событиях: {measure} ({period}); точные, если нет пометки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/clips.py"/>
      <source>The clipboard cannot be pasted: {reason}</source>
      <translation>Не удаётся вставить из буфера обмена: {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>No colour</source>
      <translation>Без раскраски</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>By the measure</source>
      <translation>По показателю</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>By importance</source>
      <translation>По значимости</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>Criticality for the top event</source>
      <translation>Критичность для вершины</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>Calculating…</source>
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>No results yet.</source>
      <translation>Результатов пока нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/colouring.py"/>
      <source>log scale</source>
      <translation>лог. шкала</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Select the gate that is to use it, then paste.</source>
      <translation>Выберите вентиль, входом которого оно станет, и вставьте.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Make it independent</source>
      <translation>Сделать независимой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Tidy</source>
      <translation>Выровнять</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Collapse</source>
      <translation>Свернуть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>Expand</source>
      <translation>Развернуть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>The copy joined the common-cause group {names}.</source>
      <translation>Копия вошла в группу отказов по общей причине {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>The copy fails with the trigger of {names}.</source>
      <translation>Копия отказывает вместе с инициатором {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/commands.py"/>
      <source>The copy shares {names} with other branches.</source>
      <translation>У копии есть общие с другими ветвями события: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/diagram.py"/>
      <source>Use {number} of {count}: an input of '{gate}'.</source>
      <translation>Вхождение {number} из {count}: вход «{gate}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Variant '{name}'; Δ marks what differs from the base.</source>
      <translation>Вариант «{name}»; знаком Δ отмечены отличия от базового.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>{title} (part {number} of {count})</source>
      <translation>{title} (часть {number} из {count})</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Fault tree</source>
      <translation>Дерево отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/export.py"/>
      <source>Page {number} of {count}: {title}</source>
      <translation>Страница {number} из {count}: {title}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/gestures.py"/>
      <source>Also an input of '{name}'</source>
      <translation>Ещё и вход «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/gestures.py"/>
      <source>New basic event</source>
      <translation>Новое базовое событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/gestures.py"/>
      <source>Move</source>
      <translation>Переместить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>common cause: {group}</source>
      <translation>общая причина: {group}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>One event, used by: {gates}</source>
      <translation>Одно событие, входит в: {gates}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Drawn in full elsewhere. Double-click to go there.</source>
      <translation>Полностью показано в другом месте. Дважды щёлкните, чтобы перейти.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Collapsed. Double-click to expand.</source>
      <translation>Свёрнуто. Дважды щёлкните, чтобы развернуть.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Differs from the base in variant '{name}'.</source>
      <translation>В варианте «{name}» отличается от базового.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>In event trees: {names}</source>
      <translation>В деревьях событий: {names}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Start with the top event</source>
      <translation>Начните с вершинного события</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Drag a gate here from the palette, then drop events on to it.</source>
      <translation>Перетащите сюда вентиль из палитры, а на него — события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>Or press O for an OR gate, A for an AND gate, and E for each event.</source>
      <translation>Или нажмите O (ИЛИ), A (И), E (событие).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>For an event tree, choose Model ▸ New event tree.</source>
      <translation>Для дерева событий выберите Модель ▸ Новое дерево событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/hints.py"/>
      <source>To open a file, drop it here.</source>
      <translation>Чтобы открыть файл, перетащите его сюда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>At least (k)</source>
      <translation>Не менее (k)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Tab: next · Enter: done</source>
      <translation>Tab: далее · Enter: готово</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Name</source>
      <translation>Имя</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>1e-5, or p=0.01</source>
      <translation>1e-5 или p=0.01</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>optional</source>
      <translation>необязательно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Edit event</source>
      <translation>Изменить событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Rename</source>
      <translation>Переименовать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>'k' must be a whole number, 1 or more.</source>
      <translation>«k» должно быть целым числом, не меньше 1.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Note</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/inline.py"/>
      <source>Shift+Enter: new line · Enter: done</source>
      <translation>Shift+Enter: новая строка · Enter: готово</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/marks.py"/>
      <source>Barrier</source>
      <translation>Барьер</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/marks.py"/>
      <source>Initiator</source>
      <translation>Исходное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/page_bar.py"/>
      <source>Page</source>
      <translation>Страница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/page_bar.py"/>
      <source>Page {number} of {count}</source>
      <translation>Страница {number} из {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/page_bar.py"/>
      <source>↑ Up to page {number}</source>
      <translation>↑ На страницу {number}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/painting.py"/>
      <source>to p. {numbers}</source>
      <translation>на стр. {numbers}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/painting.py"/>
      <source>dep.</source>
      <translation>завис.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/palette.py"/>
      <source>Palette</source>
      <translation>Палитра</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/palette.py"/>
      <source>Other</source>
      <translation>Прочее</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/palette.py"/>
      <source>Key on the canvas: {key}</source>
      <translation>Клавиша на схеме: {key}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Add: {kind}</source>
      <translation>Добавить «{kind}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Acts on '{name}'</source>
      <translation>Действует на «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Above '{name}'</source>
      <translation>Над «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Next to '{name}'</source>
      <translation>Рядом с «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Input of '{name}'</source>
      <translation>Вход «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Move to another gate</source>
      <translation>Перенести в другой вентиль</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Connect</source>
      <translation>Соединить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>'{name}' becomes an input of '{gate}'</source>
      <translation>«{name}» станет входом «{gate}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Reorder inputs</source>
      <translation>Изменить порядок входов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>It is not an input of any gate here.</source>
      <translation>Здесь оно не является входом ни одного вентиля.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/plans.py"/>
      <source>Disconnect</source>
      <translation>Отсоединить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/surface.py"/>
      <source>Fault tree diagram</source>
      <translation>Схема дерева отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>A failure that appears at a random time, given by its law.</source>
      <translation>Отказ, который наступает в случайный момент по заданному закону.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>An event whose causes are not followed further. It takes a law.</source>
      <translation>Событие, причины которого дальше не разбираются. Ему задаётся закон.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>A condition that must hold, as for an inhibit gate.</source>
      <translation>Условие, которое должно выполняться, например для вентиля «Запрет».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>A switch: present always, or never.</source>
      <translation>Переключатель: имеет место всегда или никогда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>Free text on the diagram. It changes no result.</source>
      <translation>Произвольный текст на схеме. На результаты не влияет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>Gates</source>
      <translation>Вентили</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/canvas/symbols.py"/>
      <source>Dynamic</source>
      <translation>Динамические</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Give all members the first one's law</source>
      <translation>Задать всем элементам закон первого</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Find a member</source>
      <translation>Найти элемент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Members</source>
      <translation>Элементы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>A share of the failure rate keeps each member's own law. A share of the probability is the rule of Open-PSA, and suits constant probabilities.</source>
      <translation>При делении интенсивности отказов каждый элемент сохраняет свой закон. Деление вероятности — правило Open-PSA; оно подходит для постоянных вероятностей.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Rule</source>
      <translation>Правило</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>{factor}, if detected</source>
      <translation>{factor}, обнаруженные</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>As above</source>
      <translation>Как выше</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>{size} together: {share} %</source>
      <translation>по {size} сразу: {share} %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Of one member's failures:
alone: {share} %</source>
      <translation>Из отказов одного элемента:
поодиночке: {share} %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_cause_form.py"/>
      <source>Members must share one law. These differ from '{first}': {names}.</source>
      <translation>Закон у элементов должен быть один. От «{first}» отличаются: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>New group</source>
      <translation>Новая группа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>Remove</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>A common-cause group is a set of like units, some of whose failures strike several at once. Press New group, and tick its members.</source>
      <translation>Группа отказов по общей причине — это однотипные элементы, часть отказов которых поражает сразу несколько. Нажмите «Новая группа» и отметьте её элементы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>Edit common-cause groups</source>
      <translation>Изменить группы ООП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/common_causes.py"/>
      <source>Common-cause groups</source>
      <translation>Группы отказов по общей причине</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Fitted laws</source>
      <translation>Подобранные законы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Open a file…</source>
      <translation>Открыть файл…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Also fit a shift</source>
      <translation>Подбирать и сдвиг</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Set the law</source>
      <translation>Задать закон</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Fit a law</source>
      <translation>Подбор закона</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Failure times</source>
      <translation>Наработки до отказа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Fit a law to failure times</source>
      <translation>Подбор закона по наработкам до отказа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>A time before which nothing fails</source>
      <translation>Время, до которого отказов не бывает</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Type or paste one time ({unit}) on each line, with + after a unit that is still running. A table with statuses, counts or inspections will do too.</source>
      <translation>Введите или вставьте по одной наработке ({unit}) в строке; после неотказавшего элемента поставьте +. Подойдёт и таблица со статусами, числом элементов или осмотрами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Event</source>
      <translation>Событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Maximum likelihood</source>
      <translation>Макс. правдоподобие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Least squares</source>
      <translation>Наименьшие квадраты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Probability plot</source>
      <translation>Вероятностная бумага</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>F over time</source>
      <translation>F во времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>{level} % confidence</source>
      <translation>Дов. вероятность {level} %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Plot</source>
      <translation>График</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Confidence</source>
      <translation>Дов. вероятность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>The selected events: {count}</source>
      <translation>Выделенные события: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Choose the event that gets the law</source>
      <translation>Выберите событие, которому задать закон</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>No basic event yet</source>
      <translation>Базовых событий пока нет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Open failure records</source>
      <translation>Открыть данные об отказах</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>The records of {name} are used.</source>
      <translation>Используются данные из {name}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>With no failure, only a bound on the rate can be given.</source>
      <translation>Без отказов можно указать только границу интенсивности.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Paste or type failure times on the left.</source>
      <translation>Вставьте или введите слева наработки до отказа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Set the bound as the rate</source>
      <translation>Принять границу за интенсивность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>The mission is longer than any unit was watched.</source>
      <translation>Расчётное время больше, чем время наблюдения за любым из элементов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Each has its confidence interval in brackets.</source>
      <translation>В скобках — доверительные интервалы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Akaike's criterion, above the best. Within 2, laws are about as good.</source>
      <translation>Превышение критерия Акаике над лучшим. В пределах 2 законы примерно равноценны.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Gap</source>
      <translation>Откл.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>The largest gap between the law's F and the estimate from the records</source>
      <translation>Наибольшее отклонение F по закону от оценки по данным</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law.py"/>
      <source>Of Pearson's χ². It needs enough failures, and no unit still running.</source>
      <translation>По критерию χ² Пирсона. Нужно достаточно отказов и ни одного ещё работающего элемента.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law_plot.py"/>
      <source>Failures</source>
      <translation>Отказы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law_plot.py"/>
      <source>Kaplan–Meier, with a 95 % band</source>
      <translation>Каплан–Мейер, полоса 95 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law_plot.py"/>
      <source>Turnbull's estimate</source>
      <translation>Оценка Тернбулла</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/fit_law_plot.py"/>
      <source>Still running</source>
      <translation>Ещё работают</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Find and replace</source>
      <translation>Поиск и замена</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>In ids</source>
      <translation>В кодах</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>In labels</source>
      <translation>В названиях</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Match case</source>
      <translation>Учитывать регистр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Only in the selected branches</source>
      <translation>Только в выделенных ветвях</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Field</source>
      <translation>Поле</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Now</source>
      <translation>Сейчас</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Becomes</source>
      <translation>Станет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Changes</source>
      <translation>Изменения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Find</source>
      <translation>Найти</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Replace with</source>
      <translation>Заменить на</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>No event matches '{text}'.</source>
      <translation>По запросу «{text}» событий нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Replace all ({count})</source>
      <translation>Заменить все ({count})</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/replace.py"/>
      <source>Replace</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report.py"/>
      <source>Edit the report's details</source>
      <translation>Изменить реквизиты отчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report.py"/>
      <source>Save the report</source>
      <translation>Сохранение отчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report.py"/>
      <source>Saving {name}…</source>
      <translation>Сохранение {name}…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report.py"/>
      <source>The report was cancelled.</source>
      <translation>Создание отчёта отменено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report.py"/>
      <source>The report is in {path}.</source>
      <translation>Отчёт сохранён в {path}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report.py"/>
      <source>Making the report…</source>
      <translation>Создание отчёта…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Choose…</source>
      <translation>Выбрать…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Save the tree first, so that the report gives its checksum</source>
      <translation>Сначала сохранить дерево, чтобы в отчёте была его контрольная сумма</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Logo</source>
      <translation>Логотип</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Report on</source>
      <translation>Предмет отчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Variant</source>
      <translation>Вариант</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Sections</source>
      <translation>Разделы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Keep the details</source>
      <translation>Сохранить реквизиты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Put them into the tree, and make no report now.</source>
      <translation>Записать их в дерево, не создавая отчёт.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Make the PDF…</source>
      <translation>Создать PDF…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Pictures</source>
      <translation>Изображения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>Cannot be read</source>
      <translation>Не читается</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>No logo</source>
      <translation>Без логотипа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>The top event: {name}</source>
      <translation>Вершинное событие: {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>The whole model</source>
      <translation>Вся модель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/report_dialog.py"/>
      <source>The selected event: {name}</source>
      <translation>Выделенное событие: {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>(leave out)</source>
      <translation>(пропустить)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Values</source>
      <translation>Значения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Meaning</source>
      <translation>Смысл</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Click a cell to choose what the column holds.</source>
      <translation>Щёлкните ячейку, чтобы выбрать, что содержит столбец.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Such as h, 1/year, FIT or %. Without one, the tree's unit of time is used.</source>
      <translation>Например, ч, 1/год, FIT или %. Если не указана, берётся единица времени дерева.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Column</source>
      <translation>Столбец</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/columns.py"/>
      <source>Columns of the table</source>
      <translation>Столбцы таблицы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Export results</source>
      <translation>Экспорт результатов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Excel workbook</source>
      <translation>Книга Excel</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>CSV file</source>
      <translation>Файл CSV</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Export…</source>
      <translation>Экспорт…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Cut sets to list</source>
      <translation>Число сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>A CSV file holds one table. Choose just one.</source>
      <translation>Файл CSV вмещает одну таблицу. Выберите только одну.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>At {time} {unit}. Results are for every event; cut sets and importance are for '{event}'.</source>
      <translation>На момент {time} {unit}. Результаты — для всех событий; сечения и значимость — для «{event}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/exporting.py"/>
      <source>Exported to {path}.</source>
      <translation>Экспортировано в {path}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>New events: {added}. Changed events: {changed}.</source>
      <translation>Новых событий: {added}. Изменённых: {changed}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>All present events are replaced. New events: {added}.</source>
      <translation>Все имеющиеся события будут заменены. Новых событий: {added}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Replace the whole tree</source>
      <translation>Заменить всё дерево</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Change</source>
      <translation>Изменение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Was</source>
      <translation>Было</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>What each column means</source>
      <translation>Что означает каждый столбец</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Import</source>
      <translation>Импорт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Otherwise events are updated by id, and new ones are added.</source>
      <translation>Иначе события обновляются по коду, а новые добавляются.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Reading the table…</source>
      <translation>Чтение таблицы…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>What is unclear or wrong</source>
      <translation>Что неясно или неверно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Answer the questions to see what will change.</source>
      <translation>Ответьте на вопросы, чтобы увидеть, что изменится.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>Nothing can be imported yet. Match the columns, or correct the table.</source>
      <translation>Импорт пока невозможен. Сопоставьте столбцы или исправьте таблицу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>The table changes nothing.</source>
      <translation>Таблица ничего не меняет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/import_dialog.py"/>
      <source>What will change</source>
      <translation>Что изменится</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Tables</source>
      <translation>Таблицы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Import event table</source>
      <translation>Импорт таблицы событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Paste table rows</source>
      <translation>Вставка строк таблицы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Copy some rows in a spreadsheet first.</source>
      <translation>Сначала скопируйте строки в электронной таблице.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/importing.py"/>
      <source>Opening {name}…</source>
      <translation>Открывается {name}…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>none</source>
      <translation>нет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Forget my answers</source>
      <translation>Сбросить ответы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Automatic</source>
      <translation>Авто</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Semicolon</source>
      <translation>Точка с запятой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Tab</source>
      <translation>Табуляция</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Space</source>
      <translation>Пробел</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Header row</source>
      <translation>Строка заголовков</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Encoding</source>
      <translation>Кодировка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Separator</source>
      <translation>Разделитель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/preview.py"/>
      <source>Decimal mark</source>
      <translation>Десятичный знак</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/commands/tables/questions.py"/>
      <source>Faults of the table</source>
      <translation>Ошибки в таблице</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>OK</source>
      <translation>ОК</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>{path} already exists. Replace it?</source>
      <translation>Файл {path} уже существует. Заменить его?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/dialogs.py"/>
      <source>Cancelled.</source>
      <translation>Отменено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/display.py"/>
      <source>There is no display to open the window on. 'fdita --help' lists the commands that need none.</source>
      <translation>Нет дисплея, на котором можно открыть окно. Команды, которым он не нужен, покажет «fdita --help».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/display.py"/>
      <source>A system library that the window needs is missing: {reason}</source>
      <translation>Нет системной библиотеки, нужной для окна: {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/display.py"/>
      <source>The display '{name}' cannot be opened.</source>
      <translation>Не удаётся открыть дисплей «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/document.py"/>
      <source>Untitled</source>
      <translation>Без названия</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Tables and analyses</source>
      <translation>Таблицы и анализ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/drawer.py"/>
      <source>Problems ({count})</source>
      <translation>Проблемы ({count})</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Consequence</source>
      <translation>Последствие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>New event tree</source>
      <translation>Новое дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Bow-tie</source>
      <translation>Галстук-бабочка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Show the initiator's fault tree on the left (W)</source>
      <translation>Показать слева дерево отказов исходного события (W)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>New barrier…</source>
      <translation>Новый барьер…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Split</source>
      <translation>Разветвить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Join</source>
      <translation>Объединить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Split or join</source>
      <translation>Разветвить или объединить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Edit</source>
      <translation>Изменить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Move column left</source>
      <translation>Сдвинуть столбец влево</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Move column right</source>
      <translation>Сдвинуть столбец вправо</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Open its fault tree</source>
      <translation>Открыть его дерево отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Make it a sequence of its own</source>
      <translation>Выделить в отдельную последовательность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Number the sequences</source>
      <translation>Пронумеровать последовательности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Delete event tree</source>
      <translation>Удалить дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Start an event tree from it</source>
      <translation>Начать с него дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>Event tree</source>
      <translation>Дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/actions.py"/>
      <source>None</source>
      <translation>Нет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>There is no column left to split it in. Add a barrier.</source>
      <translation>Не осталось столбца для ветвления. Добавьте барьер.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>A joined sequence takes the worse consequence.</source>
      <translation>Объединённая последовательность получает худшее из последствий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>Remove barrier</source>
      <translation>Убрать барьер</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>Remove initiator</source>
      <translation>Убрать исходное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>Move column</source>
      <translation>Сдвинуть столбец</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>Add barrier</source>
      <translation>Добавить барьер</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>Replace barrier</source>
      <translation>Заменить барьер</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/commands.py"/>
      <source>The event tree is copied, with its fault trees.</source>
      <translation>Дерево событий скопировано вместе с его деревьями отказов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Edit event tree</source>
      <translation>Изменить дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>0.5 per year, or an event</source>
      <translation>0.5 в год или событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Fails with</source>
      <translation>Отказ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>probability, such as 0.01</source>
      <translation>вероятность, напр. 0.01</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>such as: Valve stays shut</source>
      <translation>напр.: Клапан не открылся</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>For an event that exists, type only its id.</source>
      <translation>Для существующего события введите только код.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Edit heading</source>
      <translation>Изменить заголовок</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Heading</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Edit sequence</source>
      <translation>Изменить последовательность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Weight</source>
      <translation>Вес</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>A new weight holds for every sequence of '{name}'.</source>
      <translation>Новый вес действует для всех последовательностей с «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>Type a new consequence, or one of: {names}</source>
      <translation>Введите новое последствие или одно из этих: {names}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/editors.py"/>
      <source>The weight is the harm of one occurrence, such as its cost.</source>
      <translation>Вес — это ущерб от одного наступления, например его стоимость.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/figures.py"/>
      <source>{value} per {unit}</source>
      <translation>{value} /{unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/figures.py"/>
      <source>Conditional probability</source>
      <translation>Условная вероятность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/figures.py"/>
      <source>Mean frequency, per {unit}</source>
      <translation>Средняя частота, 1/{unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/figures.py"/>
      <source>at {time}</source>
      <translation>в момент {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/figures.py"/>
      <source>from 0 to {time}</source>
      <translation>от 0 до {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Share of the demands that reach its fork: {share}</source>
      <translation>Доля запросов, дошедших до этого ветвления: {share}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Double-click to open its fault tree.</source>
      <translation>Двойной щелчок открывает его дерево отказов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Click to type a new barrier, or drop a gate or an event here.</source>
      <translation>Щёлкните, чтобы ввести новый барьер, или перетащите сюда вентиль либо событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Double-click to type a frequency, or drop an event here.</source>
      <translation>Дважды щёлкните, чтобы ввести частоту, или перетащите сюда событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Its branches are named, and it has no event of its own.</source>
      <translation>Ветви здесь именованные, а собственного события нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Also holds: {conditions}</source>
      <translation>Также выполняется: {conditions}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Factor: {factor}</source>
      <translation>Множитель: {factor}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>{name}, of weight {weight}</source>
      <translation>{name}, вес {weight}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Double-click the initiator to type a frequency, or drop an event on it.</source>
      <translation>Дважды щёлкните исходное событие, чтобы ввести частоту, или перетащите на него событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>A bow-tie needs an event as its initiator. Drop one on it.</source>
      <translation>Для «галстука-бабочки» исходным должно быть событие, а не частота. Перетащите его сюда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Drag a gate or an event here from the list on the left, or press B to type a barrier.</source>
      <translation>Перетащите сюда вентиль или событие из списка слева либо нажмите B, чтобы ввести барьер.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/hints.py"/>
      <source>Click a plus to split a branch. Double-click a sequence to give it a consequence.</source>
      <translation>Щелчок по плюсу разветвляет путь. Двойной щелчок по последовательности задаёт её последствие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/pages.py"/>
      <source>All</source>
      <translation>Все</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/pages.py"/>
      <source>Fault trees</source>
      <translation>Деревья отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>either</source>
      <translation>любой исход</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>failure</source>
      <translation>отказ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>success</source>
      <translation>успех</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>Causes</source>
      <translation>Причины</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>Sequence</source>
      <translation>Последовательность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>counted above</source>
      <translation>учтено выше</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/painting.py"/>
      <source>paths: {count}</source>
      <translation>путей: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/paper.py"/>
      <source>Event tree {name}</source>
      <translation>Дерево событий {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/paper.py"/>
      <source>A filled dot marks a failure. Numbers are exact unless marked.</source>
      <translation>Закрашенная точка означает отказ. Числа точные, если нет пометки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/paper.py"/>
      <source>A branch shows its share of the demands that reach its fork.</source>
      <translation>На ветви — её доля среди запросов, дошедших до ветвления.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/shelf.py"/>
      <source>Drag it on to the event tree.</source>
      <translation>Перетащите на дерево событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/shelf.py"/>
      <source>Filter</source>
      <translation>Фильтр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/shelf.py"/>
      <source>Barriers</source>
      <translation>Барьеры</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/view.py"/>
      <source>'{name}' is the initiator</source>
      <translation>«{name}» — исходное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/view.py"/>
      <source>In place of '{name}'</source>
      <translation>Вместо «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/event_trees/view.py"/>
      <source>New column</source>
      <translation>Новый столбец</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/failures.py"/>
      <source>Something went wrong inside the program. Your tree is intact and can be saved.</source>
      <translation>В программе произошла внутренняя ошибка. Дерево не повреждено, его можно сохранить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/failures.py"/>
      <source>The details are in {path}.</source>
      <translation>Подробности — в {path}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Problems</source>
      <translation>Проблемы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Good enough?</source>
      <translation>В норме?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Targets</source>
      <translation>Требования</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Risk</source>
      <translation>Риск</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>What causes it?</source>
      <translation>Почему?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Cut sets</source>
      <translation>Сечения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Importance</source>
      <translation>Значимость</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>What if?</source>
      <translation>А если?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Sweep</source>
      <translation>Перебор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Variants</source>
      <translation>Варианты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>How sure?</source>
      <translation>Каков разброс?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Uncertainty</source>
      <translation>Неопределённость</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Trials</source>
      <translation>Испытания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>How long?</source>
      <translation>Как долго?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Overlap</source>
      <translation>Перекрытие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Coincidence</source>
      <translation>Совпадения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>How derived?</source>
      <translation>Как получено?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Block diagram</source>
      <translation>Структурная схема</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Import event table…</source>
      <translation>Импорт таблицы событий…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Export results…</source>
      <translation>Экспорт результатов…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Report…</source>
      <translation>Отчёт…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Find and replace…</source>
      <translation>Найти и заменить…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Common-cause groups…</source>
      <translation>Группы отказов по общей причине…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Fit a law to failure times…</source>
      <translation>Подобрать закон по наработкам…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>Paste table rows…</source>
      <translation>Вставить строки таблицы…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/features.py"/>
      <source>New variant</source>
      <translation>Новый вариант</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Diagram as SVG</source>
      <translation>Схема в SVG</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Diagram as PNG</source>
      <translation>Схема в PNG</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Diagram as PDF</source>
      <translation>Схема в PDF</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Go on without it</source>
      <translation>Продолжить без этого</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save the changes to '{name}'?</source>
      <translation>Сохранить изменения в «{name}»?</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Don't save</source>
      <translation>Не сохранять</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>{path} was changed or damaged since you opened or saved it. This window may hold the only copy of your version.</source>
      <translation>Файл {path} изменён или повреждён после того, как вы его открыли или сохранили. Возможно, ваша версия осталась только в этом окне.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Go back to it</source>
      <translation>Вернуться к вводу</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>This was typed, but is not in the tree:</source>
      <translation>Это набрано, но не внесено в дерево:</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>All fault trees</source>
      <translation>Все деревья отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Open</source>
      <translation>Открыть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save without it</source>
      <translation>Сохранить без этого</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Another program has changed {path} since you opened or saved it. Overwriting it would lose those changes.</source>
      <translation>Другая программа изменила {path} после того, как вы его открыли или сохранили. При перезаписи эти изменения пропадут.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Overwrite</source>
      <translation>Перезаписать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Save as</source>
      <translation>Сохранить как</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>{name} is written, but its format cannot hold everything:</source>
      <translation>Файл {name} записан, но его формат вмещает не всё:</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Export</source>
      <translation>Экспорт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Replacing {name} would lose what it holds. {reason}</source>
      <translation>При замене файла {name} его содержимое будет потеряно. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Choose another name…</source>
      <translation>Выбрать другое имя…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/file_commands.py"/>
      <source>Your work is still in the window. You can save it elsewhere.</source>
      <translation>Ваша работа осталась в окне. Её можно сохранить в другом месте.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Move along the tree</source>
      <translation>Перемещение по дереву</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Arrow keys</source>
      <translation>Стрелки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Add to the selection</source>
      <translation>Добавить к выделению</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Shift+arrow, Shift+click</source>
      <translation>Shift+стрелка, Shift+щелчок</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Go to the top event</source>
      <translation>Перейти к вершинному событию</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Home</source>
      <translation>Home</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Fill in a new event</source>
      <translation>Заполнить новое событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Name, Tab, rate, Enter</source>
      <translation>Имя, Tab, интенсивность, Enter</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Make a branch an input of one more gate</source>
      <translation>Сделать ветвь входом ещё одного вентиля</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Ctrl+drag</source>
      <translation>Ctrl+перетаскивание</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Zoom at the pointer</source>
      <translation>Масштаб у указателя</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Ctrl+wheel</source>
      <translation>Ctrl+колесо</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Pan</source>
      <translation>Прокрутка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Wheel, Space+drag, middle button</source>
      <translation>Колесо, пробел+мышь, средняя кнопка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>A fault-tree editor that shows each event's distribution over time.</source>
      <translation>Редактор деревьев отказов, который показывает распределение каждого события во времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Free software under the MIT licence. It runs on Python {python} and Qt {qt} (through PySide6, under the LGPL).</source>
      <translation>Свободная программа под лицензией MIT. Работает на Python {python} и Qt {qt} (через PySide6, под лицензией LGPL).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Settings, recovery copies and the error log are in {path}.</source>
      <translation>Настройки, резервные копии и журнал ошибок хранятся в {path}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Keys</source>
      <translation>Клавиши</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Where</source>
      <translation>Где</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Command</source>
      <translation>Команда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/help.py"/>
      <source>Diagram</source>
      <translation>Схема</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Outline</source>
      <translation>Структура</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Palette and outline</source>
      <translation>Палитра и структура</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Properties</source>
      <translation>Свойства</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Notes on the import: {count}. {first}</source>
      <translation>Замечаний к импорту: {count}. {first}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Show all</source>
      <translation>Показать все</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>No recovery copy can be kept, so save often. {reason}</source>
      <translation>Резервную копию записать не удаётся, поэтому сохраняйте чаще. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Another program has changed this file.</source>
      <translation>Этот файл изменён другой программой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/main_window.py"/>
      <source>Reload</source>
      <translation>Загрузить заново</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/matches.py"/>
      <source>Search results</source>
      <translation>Результаты поиска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/matches.py"/>
      <source>Nothing was found. The manual is in English.</source>
      <translation>Ничего не найдено. Руководство написано на английском.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/reader.py"/>
      <source>Manual</source>
      <translation>Руководство</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/viewer.py"/>
      <source>Search the manual</source>
      <translation>Поиск по руководству</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/viewer.py"/>
      <source>Back</source>
      <translation>Назад</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/viewer.py"/>
      <source>Forward</source>
      <translation>Вперёд</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/manual/viewer.py"/>
      <source>Contents</source>
      <translation>Содержание</translation>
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
      <translation>Созд&amp;ать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>New &amp;window</source>
      <translation>&amp;Новое окно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Open…</source>
      <translation>&amp;Открыть…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Open &amp;recent</source>
      <translation>Н&amp;едавние файлы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Sa&amp;mples</source>
      <translation>При&amp;меры</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Save</source>
      <translation>&amp;Сохранить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Save &amp;as…</source>
      <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Export</source>
      <translation>&amp;Экспорт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Print…</source>
      <translation>&amp;Печать…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Close window</source>
      <translation>&amp;Закрыть окно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Quit</source>
      <translation>В&amp;ыход</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Redo</source>
      <translation>Повторить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Find</source>
      <translation>&amp;Найти</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Find &amp;next</source>
      <translation>Найти &amp;далее</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Tree settings</source>
      <translation>Настройки дерева</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Calculate again</source>
      <translation>Пересчитать</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Analyse the selected event</source>
      <translation>Анализировать выделенное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Next event tree</source>
      <translation>Следующее дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Previous event tree</source>
      <translation>Предыдущее дерево событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Go to the next panel</source>
      <translation>К следующей панели</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Reset the window layout</source>
      <translation>Сбросить расположение панелей</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Theme</source>
      <translation>&amp;Тема</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Language</source>
      <translation>&amp;Язык (Language)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Manual</source>
      <translation>&amp;Руководство</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Help on this part</source>
      <translation>&amp;Справка по этой части окна</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;Keys</source>
      <translation>&amp;Клавиши</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>&amp;About FDiTA Qt</source>
      <translation>&amp;О программе FDiTA Qt</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Toolbar</source>
      <translation>Панель инструментов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Undo: {step}</source>
      <translation>Отменить: {step}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Redo: {step}</source>
      <translation>Повторить: {step}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/menus.py"/>
      <source>Clear the list</source>
      <translation>Очистить список</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>By the measure that is chosen beside the time slider</source>
      <translation>По показателю, выбранному рядом с ползунком времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Common cause</source>
      <translation>Общая причина</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Data source</source>
      <translation>Источник данных</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Value {number}</source>
      <translation>Значение {number}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Test interval</source>
      <translation>Период проверок</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>The mean time to repair</source>
      <translation>Среднее время восстановления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Repair time</source>
      <translation>Время восст.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Always present</source>
      <translation>Имеет место всегда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_columns.py"/>
      <source>Never present</source>
      <translation>Не наступает никогда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Filter by id or label</source>
      <translation>Фильтр по коду или названию</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Columns</source>
      <translation>Столбцы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Change “{field}”</source>
      <translation>Изменить «{field}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Nothing was pasted. {reason}</source>
      <translation>Ничего не вставлено. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Paste the law together with all its numbers.</source>
      <translation>Вставляйте закон вместе со всеми его числами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>The tree has no events yet.</source>
      <translation>В дереве пока нет событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>Events: {count}. Result: {measure}. T = {time} {unit}.</source>
      <translation>Событий: {count}. Результат: {measure}. T = {time} {unit}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/event_table.py"/>
      <source>'{text}' is not one of: {known}.</source>
      <translation>«{text}» нет среди допустимых значений: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Plain number</source>
      <translation>Безразмерный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Rate</source>
      <translation>Интенсивность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Logarithm of a time</source>
      <translation>Логарифм времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Parameter {name}</source>
      <translation>Параметр {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Group {name}</source>
      <translation>Группа {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Failure model {name}</source>
      <translation>Модель отказа {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Variant {name}</source>
      <translation>Вариант {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Consequence {name}</source>
      <translation>Последствие {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>A parameter is a number that several events share. Add one, then type its name in place of a number.</source>
      <translation>Параметр — это число, общее для нескольких событий. Добавьте его, а затем вводите его имя вместо числа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Used by</source>
      <translation>Где используется</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Where the parameter is used</source>
      <translation>Где используется параметр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Add</source>
      <translation>Добавить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Type a value with its unit, such as 1 year or 50 FIT, or a formula on others.</source>
      <translation>Введите значение с единицей, например 1 год или 50 FIT, либо формулу от других параметров.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Dimension</source>
      <translation>Размерность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>The distribution of the parameter; its value is the mean</source>
      <translation>Распределение параметра; его значение служит средним</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Spread</source>
      <translation>Разброс</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Uses</source>
      <translation>Исп.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Type a value</source>
      <translation>Введите значение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Add parameter</source>
      <translation>Добавить параметр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Edit parameter</source>
      <translation>Изменить параметр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Delete parameter</source>
      <translation>Удалить параметр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>It is not used yet.</source>
      <translation>Пока не используется.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/parameter_table.py"/>
      <source>Select a parameter to see its uses.</source>
      <translation>Выберите параметр, чтобы увидеть, где он используется.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/pasted_cells.py"/>
      <source>The clipboard holds no cells.</source>
      <translation>В буфере обмена нет ячеек.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/pasted_cells.py"/>
      <source>The block has {rows} × {columns} cells, and does not fit from this cell on.</source>
      <translation>Блок размером {rows} × {columns} не помещается, начиная с этой ячейки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/pasted_cells.py"/>
      <source>The event '{name}' is not in this table.</source>
      <translation>События «{name}» в этой таблице нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Unfinished</source>
      <translation>Не закончено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Event trees with gaps: {count}. That is usual where only the sequences with damage are listed. Each tree's page shows its gaps.</source>
      <translation>Деревьев событий с пропусками: {count}. Это обычно, если перечислены только последовательности с повреждением. Пропуски показаны на странице каждого дерева.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>No result</source>
      <translation>Нет результата</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>Problem</source>
      <translation>Проблема</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/problems.py"/>
      <source>No problems.</source>
      <translation>Проблем нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Probability</source>
      <translation>Вероятность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>CDF: the chance that it has happened by t</source>
      <translation>Функция распределения: вероятность того, что событие наступило к моменту t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Unavailability</source>
      <translation>Неготовность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Unavailability: the chance that it is present at t</source>
      <translation>Коэффициент неготовности: вероятность, что событие имеет место в момент t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Density</source>
      <translation>Плотность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Density: how fast F grows</source>
      <translation>Плотность: скорость роста F</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Hazard</source>
      <translation>Интенсивность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Hazard: its rate, given that it has not happened</source>
      <translation>Интенсивность: плотность при условии, что событие ещё не наступило</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>log t</source>
      <translation>lg t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Logarithmic time axis</source>
      <translation>Логарифмическая ось времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>log y</source>
      <translation>lg y</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Logarithmic vertical axis</source>
      <translation>Логарифмическая вертикальная ось</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Pin</source>
      <translation>Закрепить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Keep this curve, to compare it with others</source>
      <translation>Оставить эту кривую для сравнения с другими</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Unpin, copy or save</source>
      <translation>Открепить, копировать или сохранить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>Remove pinned curves</source>
      <translation>Убрать закреплённые кривые</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>No method gives F for this event.</source>
      <translation>Ни один метод не даёт F для этого события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/chart.py"/>
      <source>The density and the hazard need an exact F, which this event lacks.</source>
      <translation>Для плотности и интенсивности нужна точная F, а у этого события её нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>product of the inputs</source>
      <translation>произведение входов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>has happened by t</source>
      <translation>наступило к t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>is present at t</source>
      <translation>имеет место в t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>ever: {value}</source>
      <translation>предел: {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>F jumps by {size}</source>
      <translation>скачок F: {size}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>each flight</source>
      <translation>каждый полёт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>mean {value}</source>
      <translation>среднее {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>worst {value}</source>
      <translation>худший {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/curves.py"/>
      <source>peak {value}</source>
      <translation>пик {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/details.py"/>
      <source>Figures</source>
      <translation>Показатели</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/details.py"/>
      <source>How it was solved</source>
      <translation>Как рассчитано</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/details.py"/>
      <source>No solver was needed.</source>
      <translation>Решатель не потребовался.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/details.py"/>
      <source>Declined first. {reasons}</source>
      <translation>Сначала отклонены. {reasons}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/editors.py"/>
      <source>Several values</source>
      <translation>Разные значения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/editors.py"/>
      <source>This was not entered. Mend it, or press Escape.</source>
      <translation>Значение не принято. Исправьте его или нажмите Esc.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>is active: seen before the next flight</source>
      <translation>явный: виден до вылета</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>is latent: found at checks every…</source>
      <translation>скрытый: контроль раз в…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Rate during a test</source>
      <translation>λ при проверке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>As at other times</source>
      <translation>Как в остальное время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Failed by a test</source>
      <translation>Отказ из-за проверки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Never</source>
      <translation>Никогда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Noticed by a test</source>
      <translation>Выявление проверкой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Always</source>
      <translation>Всегда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Failed after repair</source>
      <translation>Отказ после ремонта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>λDU, undetected</source>
      <translation>λDU, необнаруж.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>λDD, detected</source>
      <translation>λDD, обнаруж.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Failed at the start</source>
      <translation>Отказ в начале</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Once failed, it</source>
      <translation>После отказа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Check interval</source>
      <translation>Период контроля</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Finds every failure</source>
      <translation>Выявляет все отказы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>After one interval</source>
      <translation>Через один период</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Replaced by a new unit at every test</source>
      <translation>Замена новым при каждой проверке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Otherwise a unit that passes its test keeps its age.</source>
      <translation>Иначе элемент, прошедший проверку, сохраняет свою наработку.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Law of the repair</source>
      <translation>Закон восст.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Tests take time or can go wrong</source>
      <translation>Проверки занимают время или неидеальны</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>It then counts as failed for as long as each test lasts.</source>
      <translation>Тогда элемент считается отказавшим всё время, пока идёт проверка.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>None: mended at the test</source>
      <translation>Нет: сразу при проверке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>The mean time to restore it, after a test or the diagnostics have found it.</source>
      <translation>Среднее время восстановления после того, как отказ выявлен контрольной проверкой или диагностикой.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/ending_rows.py"/>
      <source>Another way to give the rate and the diagnostic coverage: λ = λDD + λDU.</source>
      <translation>Другой способ задать интенсивность и охват диагностикой: λ = λDD + λDU.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>A click goes there. F3 steps through all its places.</source>
      <translation>Щелчок ведёт туда. F3 перебирает все вхождения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Attributes</source>
      <translation>Атрибуты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Present at all times</source>
      <translation>Имеет место всегда</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/event_rows.py"/>
      <source>Inputs that begin at the same instant do not count as being in order.</source>
      <translation>Входы, наступившие одновременно, не считаются наступившими по очереди.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Editing the basic events in the selection: {count}</source>
      <translation>Правка выделенных базовых событий: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Editing several events at once: {count}</source>
      <translation>Правка нескольких событий сразу: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Edits go into the variant “{name}”.</source>
      <translation>Правки вносятся в вариант «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>Not applied until you type: {fields}</source>
      <translation>Не применено, пока не введено: {fields}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/form.py"/>
      <source>It still lacks its numbers.</source>
      <translation>Числа ещё не заданы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>Q: the probability that it is present at this time.</source>
      <translation>Q: вероятность того, что событие имеет место в этот момент (коэффициент неготовности).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>F: the probability that it has happened at least once by this time.</source>
      <translation>F: вероятность того, что к этому моменту событие наступило хотя бы раз.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>RRF {factor}</source>
      <translation>RRF {factor}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>{band}, by probability alone</source>
      <translation>{band} (по вероятности)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>The margin is the limit over the value, over the whole mission.</source>
      <translation>Запас — отношение предела к значению за всё расчётное время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>{target} — {verdict}, margin {margin}</source>
      <translation>{target} — {verdict}, запас {margin}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>These bounds are proven, and are being tightened.</source>
      <translation>Эти границы доказаны и сейчас уточняются.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/headline.py"/>
      <source>These bounds are proven. Tightening them was stopped.</source>
      <translation>Эти границы доказаны. Их уточнение остановлено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/inputs_editor.py"/>
      <source>Move up</source>
      <translation>Выше</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/inputs_editor.py"/>
      <source>Move down</source>
      <translation>Ниже</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/jobs.py"/>
      <source>Pin {number}: {event}</source>
      <translation>Кривая {number}: {event}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Mean time</source>
      <translation>Среднее время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Median</source>
      <translation>Медиана</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Error factor (95 %)</source>
      <translation>Фактор ош. (95 %)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>For example 1e-5, 0.3 per year, 50 FIT, or a mean time such as 20 years.</source>
      <translation>Например, 1e-5, 0.3 в год, 50 FIT или среднее время: 20 лет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Added to the time: nothing happens before it.</source>
      <translation>Прибавляется ко времени: раньше этого момента ничего не происходит.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>It has already run this long without failing.</source>
      <translation>Столько элемент уже проработал без отказа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>In any unit, for example 10 µs, 30 min or 2 days.</source>
      <translation>В любых единицах, например 10 мкс, 30 мин или 2 сут.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>How fast it ages while it waits as a spare: 0 is cold, 1 is hot.</source>
      <translation>Как быстро элемент стареет в резерве: 0 — ненагруженный резерв, 1 — нагруженный.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The share of dangerous failures that diagnostics find at once.</source>
      <translation>Доля опасных отказов, которые диагностика обнаруживает сразу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The share of the undetected failures that a test finds.</source>
      <translation>Доля необнаруженных отказов, которые выявляет контрольная проверка.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>How often an overhaul finds what the tests miss.</source>
      <translation>Как часто капитальный ремонт выявляет то, что пропускают проверки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>How long each test takes. It finds a failure at its end.</source>
      <translation>Сколько длится каждая проверка. Отказ выявляется в её конце.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The failure rate while it is being tested.</source>
      <translation>Интенсивность отказов, пока идёт проверка.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The chance that the start of a test fails a working unit.</source>
      <translation>Вероятность того, что начало проверки вызовет отказ исправного элемента.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The chance that one test notices a failure. Unlike with a test coverage, a later test may still find it.</source>
      <translation>Вероятность того, что одна проверка выявит отказ. В отличие от охвата проверкой, пропущенный отказ может выявить следующая проверка.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The chance that a repair leaves it with a hidden failure.</source>
      <translation>Вероятность того, что после восстановления останется скрытый отказ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Its probability is that of failing within this time, such as a landing.</source>
      <translation>Вероятность события — это вероятность отказа за это время, например за время посадки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>The 95th percentile over the median.</source>
      <translation>Отношение 95-го процентиля к медиане.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Always the same</source>
      <translation>Постоянная</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Choose a law, or type a rate</source>
      <translation>Выберите или введите λ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>Points</source>
      <translation>Точки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/law_rows.py"/>
      <source>One point a line: a time, then F. Two columns can be pasted from a table.</source>
      <translation>По одной точке в строке: время, затем F. Можно вставить два столбца из таблицы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>Plot to</source>
      <translation>Ось до</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>F reaches</source>
      <translation>F достигнет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>mission</source>
      <translation>расчётное</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>Where the time axis ends. Leave it empty for the mission time.</source>
      <translation>Где кончается ось времени. Оставьте пустым, чтобы взять расчётное время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>e.g. 1 %</source>
      <translation>напр. 1 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/questions.py"/>
      <source>Type a probability, to learn when F reaches it.</source>
      <translation>Введите вероятность, чтобы узнать, когда F её достигнет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>SIL bands, shares, flights, and which solver gave each part</source>
      <translation>Диапазоны УПБ, доли, полёты и решатель каждой части</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>Select an event, or choose a top event, to see its curve.</source>
      <translation>Выделите событие или задайте вершинное, чтобы увидеть кривую.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>This gate has no output, so it has no curve. It acts on its inputs.</source>
      <translation>У этого вентиля нет выхода, поэтому нет и кривой. Он действует на свои входы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>No mean time. {reason}</source>
      <translation>Среднего времени нет. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>Calculating the mean time…</source>
      <translation>Расчёт среднего времени…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/results.py"/>
      <source>No curve yet. {reason}</source>
      <translation>Кривой пока нет. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Its own data</source>
      <translation>Собственные данные</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Share its data as a new model</source>
      <translation>Создать модель из этих данных</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>A law, with its repair and tests, that many events share.</source>
      <translation>Закон вместе с восстановлением и проверками, общий для многих событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Events with this model: {count}. An edit of its law, repair or tests changes them all.</source>
      <translation>Событий с этой моделью: {count}. Правка её закона, восстановления или проверок меняет их все.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Name of the model</source>
      <translation>Имя модели</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Delete the model</source>
      <translation>Удалить модель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Each of its events keeps the data as its own.</source>
      <translation>Каждое её событие сохранит эти данные как собственные.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Redundancy</source>
      <translation>Резервирование</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>{voting}: {needed} of {count} must work</source>
      <translation>{voting}: нужно {needed} из {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>A single unit</source>
      <translation>Один элемент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Puts a gate in its place, over several units like it.</source>
      <translation>Ставит на его место вентиль над несколькими такими же элементами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Add redundancy</source>
      <translation>Добавить резервирование</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>{group}. Its members share one law.</source>
      <translation>{group}. Закон у элементов группы общий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>None: independent</source>
      <translation>Нет: независимы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>As β</source>
      <translation>Как β</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>The share of a unit's failures that strikes all of them at once.</source>
      <translation>Доля отказов элемента, которые поражают все элементы сразу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Common cause, β</source>
      <translation>Общая причина, β</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>βD, if detected</source>
      <translation>βD, обнаруж.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>Staggered tests</source>
      <translation>Разнесённые проверки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/sharing_rows.py"/>
      <source>The units are tested in turn, evenly over one interval.</source>
      <translation>Элементы проверяются по очереди, равномерно в течение одного периода.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>Count</source>
      <translation>Число</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>Frequency</source>
      <translation>Частота</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>Mean</source>
      <translation>Среднее</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>Conditional</source>
      <translation>Условная</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>Given the initiator, at {time}</source>
      <translation>При исходном событии в момент {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>Weight times mean frequency, from 0 to {time}</source>
      <translation>Вес, умноженный на среднюю частоту, от 0 до {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>The mean from 0 to {time}</source>
      <translation>Среднее от 0 до {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_results.py"/>
      <source>{name}, weighted</source>
      <translation>{name}, с весом</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>Target for the total risk</source>
      <translation>Требование к риску</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>An event, or 0.5 per year</source>
      <translation>Событие или 0.5 в год</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>The id of an event, a frequency with its unit, or a formula on parameters.</source>
      <translation>Код события, частота с единицей или формула от параметров.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>Type its name</source>
      <translation>Введите имя</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>New consequence</source>
      <translation>Новое последствие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>Delete the consequence</source>
      <translation>Удалить последствие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>Its sequences stay, without a consequence.</source>
      <translation>Его последовательности останутся без последствия.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/subject_rows.py"/>
      <source>The harm of one occurrence of the consequence, such as a cost or a number of deaths.</source>
      <translation>Ущерб от одного наступления последствия, например стоимость или число погибших.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/target_rows.py"/>
      <source>Limit on {measure}</source>
      <translation>Предел {measure}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/target_rows.py"/>
      <source>The target is met if the value over the mission is no greater.</source>
      <translation>Требование выполнено, если значение за расчётное время не больше предела.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/target_rows.py"/>
      <source>The limit is on</source>
      <translation>Предел задан для</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/target_rows.py"/>
      <source>The limit below</source>
      <translation>Предел, указанный ниже</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/target_rows.py"/>
      <source>Pick a level of a standard, or type a limit below.</source>
      <translation>Выберите уровень по стандарту или введите предел ниже.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Title</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>No flights</source>
      <translation>Без полётов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Makes the mission a row of flights. An active failure is mended before the next flight, and a latent one stays until its check.</source>
      <translation>Делит расчётное время на полёты. Явный отказ устраняется до следующего полёта, а скрытый остаётся до своего контроля.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Time unit</source>
      <translation>Единица времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Every time and rate is converted, so that no result changes. To or from cycles, the numbers stay as they are.</source>
      <translation>Все времена и интенсивности пересчитываются, так что результаты не меняются. При переходе к циклам и обратно числа остаются прежними.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/tree_rows.py"/>
      <source>Not chosen yet</source>
      <translation>Ещё не выбрано</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>is not known</source>
      <translation>неизвестна</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>bounded: from {low} to {high}</source>
      <translation>границы: от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>simulated, 95 %: from {low} to {high}</source>
      <translation>стат. оценка, 95 %: от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>Ever occurs: {ever}.  Mean time: {mean}.</source>
      <translation>Предел F: {ever}.  Среднее время: {mean}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>Mean time if it occurs: {mean}.</source>
      <translation>Среднее время, если наступит: {mean}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>F never reaches {value}.</source>
      <translation>F никогда не достигнет {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>F reaches {value} at {time}.</source>
      <translation>F достигнет {value} при t = {time}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/properties/wording.py"/>
      <source>F reaches {value} between {earliest} and {latest} ({method}).</source>
      <translation>F достигнет {value} между {earliest} и {latest} ({method}).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/search.py"/>
      <source>Find by id or label</source>
      <translation>Поиск по коду или названию</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/search.py"/>
      <source>Found: {count}</source>
      <translation>Найдено: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/search.py"/>
      <source>Nothing matches '{text}'.</source>
      <translation>По запросу «{text}» ничего нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>The time that probabilities are shown for</source>
      <translation>Момент, для которого показаны вероятности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>Return to the mission time</source>
      <translation>Вернуться к расчётному времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>Measure</source>
      <translation>Показатель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>The measure that all results are given by</source>
      <translation>Показатель, в котором даются все результаты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>{measure} (automatic)</source>
      <translation>{measure} (авто)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>The variant that is shown, and that edits go into</source>
      <translation>Вариант, который показан и в который вносятся правки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/panels/time_slider.py"/>
      <source>Base variant</source>
      <translation>Базовый вариант</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/pictures.py"/>
      <source>Printing could not be started.</source>
      <translation>Не удалось начать печать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/pictures.py"/>
      <source>The diagram is too large to be read in a PNG. Export a PDF or an SVG.</source>
      <translation>Схема слишком велика, чтобы читаться в PNG. Экспортируйте её в PDF или SVG.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/pictures.py"/>
      <source>There is not enough memory for the picture.</source>
      <translation>Для изображения не хватает памяти.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/reader_questions.py"/>
      <source>Open {name}</source>
      <translation>Открытие {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/reader_questions.py"/>
      <source>Answer alike questions alike</source>
      <translation>Так же ответить на похожие вопросы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/reader_questions.py"/>
      <source>Read as</source>
      <translation>Прочитано как</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/reader_questions.py"/>
      <source>Preview</source>
      <translation>Предпросмотр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/reader_questions.py"/>
      <source>Answer the questions to see how the events will be read.</source>
      <translation>Ответьте на вопросы, чтобы увидеть, как будут прочитаны события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/reader_questions.py"/>
      <source>This file can be read in more ways than one.</source>
      <translation>Этот файл можно прочитать по-разному.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>The program did not close properly. Unsaved changes to '{name}', made up to {time}, can be recovered.</source>
      <translation>Программа завершилась некорректно. Несохранённые изменения в «{name}», сделанные до {time}, можно восстановить.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Recover</source>
      <translation>Восстановить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Discard</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Ask next time</source>
      <translation>Спросить позже</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/recovery.py"/>
      <source>Check what was being typed; it may be unfinished: {places}</source>
      <translation>Проверьте то, что вводилось: оно может быть не закончено: {places}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>The measure is F: the probability that the event has happened by the end of the mission.</source>
      <translation>Показатель — F: вероятность того, что событие наступило к концу расчётного времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>The measure is Q: the probability that the event is present at the end of the mission. If a test falls then, Q is taken just before it.</source>
      <translation>Показатель — Q: вероятность того, что событие имеет место в конце расчётного времени. Если на этот момент приходится проверка, Q берётся непосредственно перед ней.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>The measure is PFDavg: the mean of Q over the mission, where Q is the probability that the event is present. The mean is taken of the whole tree, not of each input.</source>
      <translation>Показатель — PFDavg: среднее Q за расчётное время, где Q — вероятность того, что событие имеет место. Усредняется всё дерево, а не каждый вход.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>The measure is PFH: the expected number of occurrences, over the length of the mission.</source>
      <translation>Показатель — PFH: ожидаемое число наступлений, делённое на расчётное время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>The measure is the average probability per flight hour (P/FH): the probability that the event is present at the end of a flight, averaged over the flights, over the flight time.</source>
      <translation>Показатель — средняя вероятность на час полёта (P/FH): вероятность того, что событие имеет место в конце полёта, усреднённая по полётам и делённая на время полёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A priority gate reads its inputs from left to right. Inputs that begin at the same instant satisfy it, unless it is marked strict.</source>
      <translation>Приоритетный вентиль читает входы слева направо. Входы, наступившие одновременно, удовлетворяют ему, если он не помечен как строгий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A spare takes over at once, and while it waits it ages by its dormancy factor.</source>
      <translation>Резерв включается мгновенно, а в ожидании стареет согласно своему коэффициенту нагрузки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A dependent failure follows its trigger at the same instant.</source>
      <translation>Зависимый отказ наступает в тот же момент, что и его инициатор.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Basic events: {basic}. House events: {house}. Gates: {gates}.</source>
      <translation>Базовых событий: {basic}. Постоянных событий: {house}. Вентилей: {gates}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>The mission runs from 0 to {time}.</source>
      <translation>Расчётный период — от 0 до {time}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Fault trees: {text}</source>
      <translation>Деревья отказов: {text}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A sequence occurs when its initiator begins while its path holds, judged just after that instant. A success branch is the exact negation of its barrier's failure.</source>
      <translation>Аварийная последовательность реализуется, если в момент начала исходного события выполнены условия её пути; они оцениваются сразу после этого момента. Ветвь успеха — точное отрицание отказа барьера.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>An initiator that is a frequency is constant, and independent of all events.</source>
      <translation>Исходное событие, заданное частотой, имеет постоянную частоту и не зависит от других событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Risk is the sum of each consequence's weight times its mean frequency.</source>
      <translation>Риск — сумма произведений веса каждого последствия на его среднюю частоту.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Basic events are independent, except through the common-cause groups, spares, dependencies and restrictions that the input data lists.</source>
      <translation>Базовые события независимы, если не считать групп отказов по общей причине, резервов, зависимостей и ограничений, перечисленных в исходных данных.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Basic events are independent, except through their common-cause groups.</source>
      <translation>Базовые события независимы, если не считать групп отказов по общей причине (ООП).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Basic events are independent of each other. The model has no common-cause group.</source>
      <translation>Базовые события независимы друг от друга. Групп отказов по общей причине в модели нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>An event that is used in several places is one event.</source>
      <translation>Событие, использованное в нескольких местах, — это одно и то же событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A member's data are those of all its failures. Its group shares them out between independent failures and common causes.</source>
      <translation>Данные элемента группы относятся ко всем его отказам. Группа делит их на независимые отказы и отказы по общей причине.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Where tests are staggered, a common failure is found at the first test of any member that it struck.</source>
      <translation>При разнесённых проверках отказ по общей причине выявляется первой же проверкой любого из затронутых элементов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Flights of {time} follow each other without gaps. An active event is checked and put right before every flight. A latent one stays until its own check.</source>
      <translation>Полёты длительностью {time} следуют друг за другом без перерывов. Явный отказ выявляется и устраняется перед каждым полётом. Скрытый остаётся до своего контроля.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Nothing is repaired: a basic event that has appeared stays for good.</source>
      <translation>Восстановления нет: наступившее базовое событие остаётся навсегда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>An event with no test, repair or duration stays for good once it has appeared.</source>
      <translation>Событие без проверки, восстановления и длительности, однажды наступив, остаётся навсегда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>An event with a duration that does not recur is present once, for that long.</source>
      <translation>Неповторяющееся событие с заданной длительностью имеет место один раз в течение этого времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A repair starts at once, waits for no other, and leaves the unit as new.</source>
      <translation>Восстановление начинается сразу, без очереди, и после него элемент как новый.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A channel's failures are shared among independent modes: diagnosed ones, which are repaired at once; those that a test finds; and those that it misses, which stay until a full test or, without one, for good.</source>
      <translation>Отказы канала делятся на независимые виды: обнаруженные диагностикой, восстановление после которых начинается сразу; выявляемые контрольной проверкой; и не выявляемые ею, которые остаются до полной проверки, а без неё — навсегда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>An event with an exposure time is a constant probability: that of failing within that time.</source>
      <translation>Событие с временем риска имеет постоянную вероятность: вероятность отказа за это время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A unit with an age has run that long without failing when the mission starts.</source>
      <translation>Элемент с начальной наработкой к началу расчётного периода уже проработал это время без отказа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A test takes no time, unless it has a duration. A failure stays hidden until a test finds it, and the unit is then as new, after its repair time if it has one.</source>
      <translation>Контрольная проверка не занимает времени, если не задана её длительность. Отказ остаётся скрытым, пока его не выявит проверка; затем, по истечении времени восстановления, если оно задано, элемент как новый.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A test with a duration finds a failure at its end. A unit that is being repaired as it starts is not tested.</source>
      <translation>Проверка, занимающая время, выявляет отказ в своём конце. Элемент, который в её начале восстанавливается, не проверяется.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A failure that a test causes comes at its start, and strikes that unit alone.</source>
      <translation>Отказ, вызванный проверкой, наступает в её начале и затрагивает только этот элемент.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A failure that a test does not notice has the same chance at the next test.</source>
      <translation>Отказ, пропущенный проверкой, выявляется следующей проверкой с той же вероятностью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A bad restart after a repair is a hidden failure, which waits for a test.</source>
      <translation>Неверный возврат в работу после восстановления — скрытый отказ, который сохраняется до проверки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>A working unit keeps its age at a test, unless it is marked as renewed by it.</source>
      <translation>Исправный элемент при проверке сохраняет наработку, если не указано, что проверка его обновляет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>Outside the section on uncertainty, every parameter is at its mean.</source>
      <translation>Везде, кроме раздела о неопределённости, каждый параметр равен своему среднему.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/assumptions.py"/>
      <source>An exact result has 9 significant digits, a bounded one lies between proven bounds, and a simulated one has a 95 % interval. This is the calculation's error, not the data's.</source>
      <translation>Точный результат имеет 9 значащих цифр, результат с границами лежит между доказанными границами, а статистическая оценка дана с 95 % доверительным интервалом. Это погрешность расчёта, а не исходных данных.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/bars.py"/>
      <source>logarithmic scale</source>
      <translation>логарифмическая шкала</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>{names} and {count} more</source>
      <translation>{names} и ещё {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>revision {revision}</source>
      <translation>редакция {revision}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Risk analysis report</source>
      <translation>Отчёт об анализе риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Fault tree analysis report</source>
      <translation>Отчёт об анализе дерева отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>What this report was made from</source>
      <translation>Исходный файл и программа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Prepared by</source>
      <translation>Разработал</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Checked by</source>
      <translation>Проверил</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Warnings</source>
      <translation>Предупреждения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Program</source>
      <translation>Программа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Made on</source>
      <translation>Дата составления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>Left out: {titles}.</source>
      <translation>Не включено: {titles}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>name and position</source>
      <translation>фамилия и должность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>signature</source>
      <translation>подпись</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/cover.py"/>
      <source>date</source>
      <translation>дата</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>F, has happened by t</source>
      <translation>F, наступило к моменту t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>Q, is present at t</source>
      <translation>Q, имеет место в момент t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>mean</source>
      <translation>среднее</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>peak</source>
      <translation>пик</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>average</source>
      <translation>среднее</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>worst</source>
      <translation>худший</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>Probability at the end of a flight</source>
      <translation>Вероятность в конце полёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>For short times Q rises above the chart, up to {peak}.</source>
      <translation>Кратковременно Q выходит за пределы графика, достигая {peak}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>The shading around a curve shows its bounds or its 95 % interval.</source>
      <translation>Заливка вокруг кривой показывает её границы или 95 % доверительный интервал.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>The probability is the same throughout the mission, so no curve is drawn.</source>
      <translation>Вероятность постоянна на всём расчётном периоде, поэтому кривая не приводится.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>Density of F</source>
      <translation>Плотность распределения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>Curves</source>
      <translation>Кривые</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>A jump of F, such as a probability at time 0, is no part of the density.</source>
      <translation>Скачок F, например вероятность в момент 0, в плотность не входит.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>Where t falls on a test, Q is taken just before it.</source>
      <translation>Если на момент t приходится проверка, Q взята непосредственно перед ней.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/curves.py"/>
      <source>not computed</source>
      <translation>не вычислено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/diagram.py"/>
      <source>A transfer gives the page number that stands above a drawing.</source>
      <translation>В символе переноса указан номер страницы, который стоит над рисунком.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/diagram.py"/>
      <source>Event trees</source>
      <translation>Деревья событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>No saved file holds exactly the tree of this report.</source>
      <translation>Ни один сохранённый файл не содержит в точности дерево из этого отчёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>The logo is left out: it is not a PNG or a JPEG picture.</source>
      <translation>Логотип пропущен: это не изображение PNG или JPEG.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>Files</source>
      <translation>Файлы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>Further problems: {count}.</source>
      <translation>Других проблем: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>Events that are listed but are not under '{event}': {count}.</source>
      <translation>Событий, которые перечислены, но не входят в «{event}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>There are none.</source>
      <translation>Отсутствуют.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/document.py"/>
      <source>Drawing the pages</source>
      <translation>Вёрстка страниц</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>Changed for this report</source>
      <translation>Изменено для этого отчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>Not computed. {reason}</source>
      <translation>Не вычислено. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>between proven bounds</source>
      <translation>в доказанных границах</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>Is present then</source>
      <translation>Имеет место в этот момент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>Band</source>
      <translation>Диапазон</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>An event tree has no initiator or frequency.</source>
      <translation>У одного из деревьев событий нет ни исходного события, ни частоты.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>within the tolerability line</source>
      <translation>не выше линии допустимого риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>above the tolerability line</source>
      <translation>выше линии допустимого риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>not shown to be within the tolerability line</source>
      <translation>не подтверждено, что она не выше линии допустимого риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>F–N curve</source>
      <translation>Кривая F–N</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>Met: {met} of {count}.</source>
      <translation>Выполнено: {met} из {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>Not met: {names}.</source>
      <translation>Не выполнены: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>All targets</source>
      <translation>Все требования</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/findings.py"/>
      <source>margin {margin}</source>
      <translation>запас {margin}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>Basic events</source>
      <translation>Базовые события</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>Basic events with no source for their data: {count} of {total}.</source>
      <translation>Базовых событий без источника данных: {count} из {total}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>House events</source>
      <translation>Постоянные события</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>State</source>
      <translation>Состояние</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>Gate and inputs</source>
      <translation>Вентиль и входы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>The last column gives “{measure}” for T = {time}. It is exact unless marked.</source>
      <translation>В последнем столбце — «{measure}» при T = {time}. Значения точные, если нет пометки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/inputs.py"/>
      <source>Q is the probability of being present then, before any test.</source>
      <translation>Q — вероятность того, что событие имеет место в этот момент, до проверки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/logo.py"/>
      <source>{path}: the logo cannot be read as a picture. {reason}.</source>
      <translation>{path}: логотип не читается как изображение. {reason}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>{count}, listed on the last pages</source>
      <translation>{count}, перечислены на последних страницах</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>SHA-256 of the file</source>
      <translation>SHA-256 файла</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>{name}, with changes that are not saved in it</source>
      <translation>{name}, с несохранёнными изменениями</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>SHA-256 of all</source>
      <translation>Общий SHA-256</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>Read with</source>
      <translation>Ответы при чтении</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>None: the tree is not saved</source>
      <translation>Нет: дерево не сохранено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>SHA-256 if saved as it is</source>
      <translation>SHA-256, если сохранить как есть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/provenance.py"/>
      <source>Not saved</source>
      <translation>Не сохранено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/rankings.py"/>
      <source>Listed, the likeliest: {listed}.</source>
      <translation>Показаны самые вероятные: {listed}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/rankings.py"/>
      <source>Labels</source>
      <translation>Названия</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/rankings.py"/>
      <source>Share</source>
      <translation>Доля</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/rankings.py"/>
      <source>Order</source>
      <translation>Порядок</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/rankings.py"/>
      <source>Listed, the most critical first: {listed} of {count}.</source>
      <translation>Показаны по убыванию критичности: {listed} из {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/rankings.py"/>
      <source>Shares of the subsystems</source>
      <translation>Доли подсистем</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Safety integrity</source>
      <translation>Полнота безопасности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>First occurrence, and other figures</source>
      <translation>Первое наступление и другие показатели</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Method and error</source>
      <translation>Метод и погрешность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Mission figures</source>
      <translation>Показатели за расчётное время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>F: has happened</source>
      <translation>F: наступило</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Q: is present</source>
      <translation>Q: имеет место</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>exact, to 9 significant digits</source>
      <translation>точно, 9 значащих цифр</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Probability that it ever occurs</source>
      <translation>Вероятность наступить когда-либо</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Mean time to the first occurrence</source>
      <translation>Среднее время до первого наступления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>Mean time, given that it occurs</source>
      <translation>Среднее время при условии наступления</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/results.py"/>
      <source>A product ignores that the inputs must overlap.</source>
      <translation>Произведение не учитывает, что входы должны перекрываться во времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/risk.py"/>
      <source>tolerability line</source>
      <translation>линия допустимого риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/risk.py"/>
      <source>Leading event trees</source>
      <translation>Доминирующие деревья событий</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/risk.py"/>
      <source>Leading sequences</source>
      <translation>Доминирующие последовательности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/risk.py"/>
      <source>Listed: {listed} of {count}.</source>
      <translation>Показано: {listed} из {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/risk.py"/>
      <source>Nothing changes during the mission, so no curve is drawn.</source>
      <translation>За расчётное время ничего не меняется, поэтому кривая не приводится.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/risk.py"/>
      <source>{quantity}, over time</source>
      <translation>{quantity}: изменение во времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>Sequence '{name}'</source>
      <translation>Последовательность «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>Consequence '{name}'</source>
      <translation>Последствие «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>Share of the demands</source>
      <translation>Доля запросов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>It has no initiator or frequency, so only conditional probabilities are given.</source>
      <translation>Нет ни исходного события, ни частоты, поэтому даны только условные вероятности.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>Initiator: {name}. {quantity}: {value} ({method}).</source>
      <translation>Исходное событие: {name}. {quantity}: {value} ({method}).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>a constant frequency</source>
      <translation>постоянная частота</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>Values are over the mission, from 0 to {time}.</source>
      <translation>Значения даны за расчётное время, от 0 до {time}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/sequences.py"/>
      <source>Brackets hold proven bounds or a 95 % interval, as the method says.</source>
      <translation>В скобках — доказанные границы или 95 % доверительный интервал, в зависимости от метода.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/solvers.py"/>
      <source>The model is split into independent parts, and each goes to the cheapest solver that is exact for it. Only a part that none solves is bounded or simulated. The solvers' limits are counts of steps, and trials have a fixed seed, so the same file gives the same numbers on any machine.</source>
      <translation>Модель делится на независимые части, и каждую считает наименее трудоёмкий из точных для неё решателей. Границы или статистическая оценка даются только для части, которую не решает ни один из них. Пределы решателей заданы числом шагов, а зерно генератора фиксировано, поэтому один и тот же файл даёт одни и те же числа на любом компьютере.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/solvers.py"/>
      <source>Event '{name}'</source>
      <translation>Событие «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/solvers.py"/>
      <source>Sequences by their method</source>
      <translation>Последовательности по методу расчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/solvers.py"/>
      <source>Initiators and barriers, each taken alone</source>
      <translation>Исходные события и барьеры по отдельности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/solvers.py"/>
      <source>No solver was needed: the values follow from the laws alone.</source>
      <translation>Решатель не потребовался: значения следуют прямо из законов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/spread.py"/>
      <source>Samples, %</source>
      <translation>Реализации, %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/study.py"/>
      <source>{what}: not computed. {reason}</source>
      <translation>{what}: не вычислено. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/report/targets.py"/>
      <source>limit {value}</source>
      <translation>предел {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/status_bar.py"/>
      <source>Progress</source>
      <translation>Ход расчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/status_bar.py"/>
      <source>Events: {count}</source>
      <translation>Событий: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tab_strip.py"/>
      <source>Analyses are about</source>
      <translation>Предмет анализа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tab_strip.py"/>
      <source>To analyse another event, select it and then choose it here.</source>
      <translation>Чтобы анализировать другое событие, выделите его и выберите здесь.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tab_strip.py"/>
      <source>the top event</source>
      <translation>вершинное событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tab_strip.py"/>
      <source>whatever is selected</source>
      <translation>то, что выделено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tab_strip.py"/>
      <source>For</source>
      <translation>Объект</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/base.py"/>
      <source>Choose a top event, or an event to analyse.</source>
      <translation>Выберите вершинное событие или событие для анализа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/__init__.py"/>
      <source>Operability function</source>
      <translation>Функция работоспособности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/__init__.py"/>
      <source>For example: (t1 | t2) &amp; t3 | 2 of (a, b, c)</source>
      <translation>Например: (t1 | t2) &amp; t3 | 2 из (a, b, c)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/__init__.py"/>
      <source>∨, | or 'or' joins parts in parallel; ∧, &amp; or 'and' joins them in series.</source>
      <translation>∨, | или «или» соединяет части параллельно; ∧, &amp; или «и» — последовательно.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/__init__.py"/>
      <source>Build its fault tree</source>
      <translation>Построить дерево</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/__init__.py"/>
      <source>The tree already has this function.</source>
      <translation>У дерева уже такая функция.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/__init__.py"/>
      <source>Build from a function</source>
      <translation>Построить по функции</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Type one life for each block, in this order: {blocks}.</source>
      <translation>Введите по одной наработке на блок в таком порядке: {blocks}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>A life cannot be negative.</source>
      <translation>Наработка не может быть отрицательной.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>no. {rank} from the longest of ({lives})</source>
      <translation>{rank}-я по убыванию из ({lives})</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Lives</source>
      <translation>Наработки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Draw at random</source>
      <translation>Разыграть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Draw each life from its block's law</source>
      <translation>Разыграть наработку каждого блока по его закону</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Part</source>
      <translation>Часть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Life</source>
      <translation>Наработка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Decided by</source>
      <translation>Определяет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Steps</source>
      <translation>Шаги</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>Some blocks are restored after they fail, so no single life decides.</source>
      <translation>Некоторые блоки после отказа восстанавливаются, поэтому одна наработка ничего не определяет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/blocks/steps.py"/>
      <source>The system lives {life}: block {block} decides.</source>
      <translation>Наработка системы {life}: её определяет блок {block}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>Overlap δ</source>
      <translation>Перекрытие δ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>The least time for which the failures must coincide.</source>
      <translation>Наименьшее время, в течение которого отказы должны совпадать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>Probability P</source>
      <translation>Вероятность P</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>Frequency μ</source>
      <translation>Частота μ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>Plot against δ</source>
      <translation>График по δ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>β = λT of like units, at δ = 0</source>
      <translation>β = λT одинаковых элементов, при δ = 0</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>The ordinary probability that k or more units fail in a flight of {time} {unit}, if all are sound at its start.</source>
      <translation>Обычная вероятность отказа не менее k элементов за полёт длительностью {time} {unit}, если в его начале все исправны.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>How many units have failed.</source>
      <translation>Сколько элементов отказало.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>P, exact</source>
      <translation>P, точно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>The frequency of coincidences.</source>
      <translation>Частота совпадений.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/coincidence.py"/>
      <source>In flight, ≥ k</source>
      <translation>За полёт, ≥ k</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Cut-off</source>
      <translation>Отсечение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Save all…</source>
      <translation>Сохранить все…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>any</source>
      <translation>любой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>any event</source>
      <translation>любое событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>The id of an event, or of a gate above it. Press Enter.</source>
      <translation>Код события или вентиля над ним. Нажмите Enter.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Write every cut set that is kept to a CSV file.</source>
      <translation>Записать все оставленные сечения в файл CSV.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>With</source>
      <translation>Содержит</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>List</source>
      <translation>Строк</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>⚠ Single points of failure ({count}): {names}</source>
      <translation>⚠ Единичные отказы ({count}): {names}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Figure</source>
      <translation>Величина</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>No cut set is kept.</source>
      <translation>Не оставлено ни одного сечения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Save the cut sets</source>
      <translation>Сохранение сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/cut_sets.py"/>
      <source>Saved {name}. Cut sets: {listed} of {count}.</source>
      <translation>Сохранено в {name}. Сечений: {listed} из {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>Symbols in place of numbers</source>
      <translation>Буквы вместо чисел</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>Copy as LaTeX</source>
      <translation>Копировать LaTeX</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>Copy as text</source>
      <translation>Копировать текст</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>In closed form: exact, and checked against the engine. Unit of t: {unit}</source>
      <translation>В явном виде: точно, сверено с численным расчётом. Единица t: {unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>As an integral: exact. Unit of t: {unit}</source>
      <translation>В виде интеграла: точно. Единица t: {unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>In terms of the inputs</source>
      <translation>Через входы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/formula/__init__.py"/>
      <source>{name} is too long to typeset, but it can be copied.</source>
      <translation>Формула {name} слишком длинна для показа, но её можно скопировать.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Bar chart</source>
      <translation>Диаграмма</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Curves over time</source>
      <translation>Кривые во времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Chart</source>
      <translation>График</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Work longer</source>
      <translation>Считать дольше</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>Give Fussell–Vesely more time: up to a few minutes.</source>
      <translation>Дать больше времени на расчёт по Фасселу–Везели: до нескольких минут.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance.py"/>
      <source>No basic event lies below this event.</source>
      <translation>Под этим событием нет базовых событий.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance_bars.py"/>
      <source>{measure}, logarithmic scale</source>
      <translation>{measure}, лог. шкала</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance_bars.py"/>
      <source>Not defined</source>
      <translation>Не определено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/importance_bars.py"/>
      <source>{shown} of {count}</source>
      <translation>{shown} из {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Close-up</source>
      <translation>Крупно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Other histories</source>
      <translation>Другие реализации</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Show only the time around the first occurrence.</source>
      <translation>Показывать только время около первого наступления.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>From 0 to {time} {unit}</source>
      <translation>От 0 до {time} {unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Value, {method}</source>
      <translation>Значение, {method}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Simulated histories in which it occurs.</source>
      <translation>Реализации, в которых событие наступает.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Too rare to find. These simulated histories have an input in them.</source>
      <translation>Событие слишком редкое. В этих реализациях наступает хотя бы вход.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>Nothing happened in any of the simulated histories.</source>
      <translation>Ни в одной из смоделированных реализаций ничего не произошло.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap.py"/>
      <source>The inputs overlap with probability {value} ({method}).</source>
      <translation>Входы перекрываются с вероятностью {value} ({method}).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap_timeline.py"/>
      <source>Simulated histories</source>
      <translation>Смоделированные реализации</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/overlap_timeline.py"/>
      <source>{label}: from {start} {unit}, for {length} {unit}</source>
      <translation>{label}: начало {start} {unit}, длительность {length} {unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Frequency, /{unit}</source>
      <translation>Частота, 1/{unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Risk, /{unit}</source>
      <translation>Риск, 1/{unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Tolerability line</source>
      <translation>Линия допустимого риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Not under the line</source>
      <translation>Не ниже линии</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Sequences</source>
      <translation>Последовательности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Consequences</source>
      <translation>Последствия</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Select a sequence, and give it a consequence.</source>
      <translation>Выделите последовательность и задайте её последствие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Tolerable</source>
      <translation>Допустимо</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>at weight</source>
      <translation>при весе</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>slope</source>
      <translation>наклон</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>The line goes through this frequency at this weight.</source>
      <translation>Линия проходит через эту частоту при этом весе.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>no line</source>
      <translation>нет линии</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Change the tolerability line</source>
      <translation>Изменить линию допустимого риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Means from 0 to {time}</source>
      <translation>Средние от 0 до {time}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>The F–N curve needs consequences with weights.</source>
      <translation>Для кривой F–N нужны последствия с весами.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/risk.py"/>
      <source>Weight, at least</source>
      <translation>Вес, не менее</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep.py"/>
      <source>now</source>
      <translation>сейчас</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Log steps</source>
      <translation>Лог. шаг</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Result against the value</source>
      <translation>Результат от значения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Family of curves</source>
      <translation>Семейство кривых</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>This event has no number to vary yet.</source>
      <translation>У этого события пока нет чисел, которые можно менять.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Vary</source>
      <translation>Менять</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>Show</source>
      <translation>Вид</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>From</source>
      <translation>От</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/sweep_options.py"/>
      <source>To</source>
      <translation>До</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/targets.py"/>
      <source>If only this changes</source>
      <translation>Если менять только это</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/targets.py"/>
      <source>The target is met</source>
      <translation>Требование выполнено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/targets.py"/>
      <source>What still meets the target</source>
      <translation>При каких значениях требование выполнено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/targets.py"/>
      <source>There is no test interval or rate beneath this target.</source>
      <translation>Это требование не зависит ни от периодов проверок, ни от интенсивностей.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/targets.py"/>
      <source>Click to search</source>
      <translation>Щёлкните для поиска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/targets.py"/>
      <source>There are no targets yet. Select a gate, a sequence or a consequence, and choose its Target in the panel.</source>
      <translation>Требований пока нет. Выделите вентиль, последовательность или последствие и выберите «Требование» в свойствах.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Histogram</source>
      <translation>Гистограмма</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Fits</source>
      <translation>Подбор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>By hand</source>
      <translation>Вручную</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Bins</source>
      <translation>Интервалы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Study</source>
      <translation>Серии</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Sample…</source>
      <translation>Выборка…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Bins…</source>
      <translation>Интервалы…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Fits…</source>
      <translation>Подбор…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Study…</source>
      <translation>Серии…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Save as CSV</source>
      <translation>Сохранить в CSV</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/__init__.py"/>
      <source>Saving…</source>
      <translation>Сохранение…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/by_hand.py"/>
      <source>Back to the fit</source>
      <translation>Вернуть подбор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/by_hand.py"/>
      <source>Shift</source>
      <translation>Сдвиг</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/by_hand.py"/>
      <source>Scale</source>
      <translation>Масштаб</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/by_hand.py"/>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/by_hand.py"/>
      <source>Discrepancy: {value}. Least squares give {least}.</source>
      <translation>Невязка: {value}. По МНК: {least}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>CSV</source>
      <translation>CSV</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>Number of trials</source>
      <translation>Число испытаний</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>Number of bins</source>
      <translation>Число интервалов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>Seed</source>
      <translation>Зерно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>The same seed gives the same trials</source>
      <translation>Одно и то же зерно генератора даёт те же испытания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>The family of laws to fit</source>
      <translation>Семейство подбираемых законов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/options.py"/>
      <source>Best fit</source>
      <translation>Лучший</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Rows with the same number are merged for the test against the exact law</source>
      <translation>Строки с одним номером объединяются при проверке согласия с точным законом</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>First occurrence</source>
      <translation>Первое наступление</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Observed</source>
      <translation>Наблюдалось</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Expected</source>
      <translation>Ожидалось</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>By the exact law</source>
      <translation>По точному закону</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Cell of χ²</source>
      <translation>Группа χ²</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Runs at each point: {runs}. A line is their mean, and a band holds 80 % of them. Chance alone gives about √(K/N); a law that does not fit stays above that.</source>
      <translation>Серий в каждой точке: {runs}. Линия — их среднее, полоса охватывает 80 % серий. Одна лишь случайность даёт около √(K/N); неподходящий закон остаётся выше.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>The root-mean-square gap between the bars and the law, over the mean height of a bar</source>
      <translation>Среднеквадратичное отклонение столбцов от закона, делённое на среднюю высоту столбца</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Discrepancy</source>
      <translation>Невязка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>ML shift</source>
      <translation>Сдвиг МП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>ML scale</source>
      <translation>Масшт. МП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>ML shape</source>
      <translation>Форма МП</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>d.f.</source>
      <translation>ст. св.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>Degrees of freedom: the cells, less 1, less the fitted parameters</source>
      <translation>Степени свободы: число групп минус 1 минус число подобранных параметров</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pages.py"/>
      <source>At 5 %</source>
      <translation>При 5 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>Simulated</source>
      <translation>Испытания</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>Exact</source>
      <translation>Точный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>jump: {count}</source>
      <translation>скачок: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>Per decade</source>
      <translation>На декаду</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>Trials N, at K = {bins}</source>
      <translation>Испытаний N, при K = {bins}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>Bins K, at N = {trials}</source>
      <translation>Интервалов K, при N = {trials}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>From the exact law</source>
      <translation>От точного закона</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/trials/pictures.py"/>
      <source>From the fitted law, {law}</source>
      <translation>От подобранного закона ({law})</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/uncertainty.py"/>
      <source>Tornado chart</source>
      <translation>Диаграмма «торнадо»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/uncertainty.py"/>
      <source>{name}: from {low} at 5 % to {high} at 95 %</source>
      <translation>{name}: от {low} при 5 % до {high} при 95 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/uncertainty.py"/>
      <source>Samples:</source>
      <translation>Реализаций:</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/uncertainty.py"/>
      <source>'{event}' depends on no uncertain parameter yet.

1. In the Parameters tab, add a parameter and choose its Uncertainty.
2. Type its name in place of a number, such as an event's rate.</source>
      <translation>«{event}» пока не зависит от неопределённых параметров.

1. На вкладке «Параметры» добавьте параметр и выберите для него «Неопределённость».
2. Введите его имя вместо числа, например вместо интенсивности события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>Expected harm</source>
      <translation>Ожидаемый ущерб</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>Q at the end of each flight</source>
      <translation>Q в конце каждого полёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>Differences</source>
      <translation>Отличия</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>Delete the variant</source>
      <translation>Удалить вариант</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>Rename the variant</source>
      <translation>Переименовать вариант</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>A variant holds only what differs from the base. Make one, edit its events or parameters as usual, and compare the results here.</source>
      <translation>Вариант хранит только отличия от базового. Создайте его, измените события или параметры как обычно и сравните результаты здесь.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/tabs/variants.py"/>
      <source>Nothing differs yet. Edit an event or a parameter.</source>
      <translation>Отличий пока нет. Измените событие или параметр.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/banner.py"/>
      <source>Dismiss</source>
      <translation>Скрыть</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/number_field.py"/>
      <source>A whole number is needed here.</source>
      <translation>Здесь нужно целое число.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot_export.py"/>
      <source>Copy as {format}</source>
      <translation>Копировать как {format}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot_export.py"/>
      <source>Save as {format}…</source>
      <translation>Сохранить как {format}…</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/plot_export.py"/>
      <source>Save the plot</source>
      <translation>Сохранение графика</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/spread_charts.py"/>
      <source>mean, 5–95 %</source>
      <translation>среднее, 5–95 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/spread_charts.py"/>
      <source>at the means</source>
      <translation>при средних</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/widgets/spread_charts.py"/>
      <source>One parameter at its</source>
      <translation>Один параметр на уровне</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/workspace.py"/>
      <source>Choose the measure</source>
      <translation>Выбрать показатель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/workspace.py"/>
      <source>More are under Problems.</source>
      <translation>Остальное — на вкладке «Проблемы».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/workspace.py"/>
      <source>Notes on the import:</source>
      <translation>Замечания к импорту:</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/workspace.py"/>
      <source>Change it for all</source>
      <translation>Изменить для всех</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/gui/workspace.py"/>
      <source>The base is shown. {reason}</source>
      <translation>Показан базовый вариант. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Beta factor</source>
      <translation>Бета-фактор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Multiple Greek letters</source>
      <translation>Греческие буквы (MGL)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Alpha factors</source>
      <translation>Альфа-факторы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Share of the failure rate</source>
      <translation>Доля интенсивности отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Share of the probability</source>
      <translation>Доля вероятности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Factor</source>
      <translation>Фактор</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>Common-cause group '{name}': {message}</source>
      <translation>Группа отказов по общей причине «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>It needs two or more members, each listed once.</source>
      <translation>Нужно не меньше двух элементов, без повторов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>It takes from 1 to {most} factors.</source>
      <translation>Факторов должно быть от 1 до {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/common_cause.py"/>
      <source>At least one alpha factor must be above 0.</source>
      <translation>Хотя бы один альфа-фактор должен быть больше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dimensions.py"/>
      <source>a plain number</source>
      <translation>безразмерное число</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dimensions.py"/>
      <source>a time</source>
      <translation>время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dimensions.py"/>
      <source>a rate</source>
      <translation>интенсивность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dimensions.py"/>
      <source>the logarithm of a time</source>
      <translation>логарифм времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dimensions.py"/>
      <source>'{formula}' is {found}, but '{field}' must be {wanted}.</source>
      <translation>«{formula}» — это {found}, а в «{field}» ожидается {wanted}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>Its input '{name}' has no output: it acts without being an input.</source>
      <translation>У его входа «{name}» нет выхода: тот действует, не будучи входом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{name}' has an exposure, so it counts as failed from time 0 and cannot come after another input. Remove the exposure, or use a gate without order.</source>
      <translation>У «{name}» задано время риска, поэтому оно считается наступившим с момента 0 и не может наступить после другого входа. Уберите время риска или возьмите вентиль без очерёдности.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{name}' below it negates an event that changes. Spares, dependencies and restrictions do not take that.</source>
      <translation>«{name}» ниже по дереву отрицает событие, которое меняется во времени. Резервы, зависимости и ограничения этого не допускают.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{name}' can end, but dependencies and restrictions need failures that stay.</source>
      <translation>«{name}» может закончиться, а зависимостям и ограничениям нужны невосстанавливаемые отказы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>The tests of '{name}' take time or can go wrong, and spare gates do not take that. For a spare that fails as fast while it waits, use an AND gate.</source>
      <translation>Проверки «{name}» занимают время или неидеальны, а вентили резерва этого не допускают. Для нагруженного резерва используйте вентиль И.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>Its primary holds '{name}', which has a probability of 1. To take a primary out of service, use a house event.</source>
      <translation>В его основной элемент входит «{name}» с вероятностью 1. Чтобы вывести основной элемент из работы, используйте постоянное событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{first}' and '{second}' may both be present at time 0, so neither can exclude the other.</source>
      <translation>«{first}» и «{second}» могут оба иметь место в момент 0, поэтому ни одно не может исключить другое.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>It can block a failure of '{name}', which is then not remembered. That has a meaning only for an exponential law.</source>
      <translation>Оно может заблокировать отказ «{name}», и тот не запоминается. Это имеет смысл только для экспоненциального закона.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{primary}' is already the primary of '{other}'. Only spares can be shared.</source>
      <translation>«{primary}» уже служит основным элементом для «{other}». Общими могут быть только резервы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{name}' and '{other}' are linked by a shared event or gate, so one cannot wait while the other works. Model what they share as a functional dependency.</source>
      <translation>«{name}» и «{other}» связаны общим событием или вентилем, поэтому одно не может ждать, пока другое работает. Опишите их общую часть функциональной зависимостью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>'{gate}' cannot act on a member of common-cause group '{name}'. Model the common cause as a functional dependency.</source>
      <translation>«{gate}» не может действовать на элемент группы отказов по общей причине «{name}». Опишите общую причину функциональной зависимостью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/dynamic_rules.py"/>
      <source>It waits as a spare while other members of common-cause group '{name}' do not. Model the common cause as a functional dependency.</source>
      <translation>Оно ждёт в резерве, а другие элементы группы отказов по общей причине «{name}» — нет. Опишите общую причину функциональной зависимостью.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/errors.py"/>
      <source>Event '{event}': {message}</source>
      <translation>Событие «{event}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>Event tree '{name}': {message}</source>
      <translation>Дерево событий «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>It has no initiator or frequency, so it gives conditional probabilities only.</source>
      <translation>Нет ни исходного события, ни частоты, поэтому оно даёт только условные вероятности.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>It has no sequences yet.</source>
      <translation>Последовательностей пока нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>These sequences have no consequence and add no risk: {names}.</source>
      <translation>У этих последовательностей нет последствия, и в риск они не входят: {names}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>Sequences '{first}' and '{second}' overlap: no column tells them apart, so one accident may count twice.</source>
      <translation>Последовательности «{first}» и «{second}» пересекаются: ни один столбец их не различает, поэтому одна авария может быть учтена дважды.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>More pairs of sequences overlap: {count}.</source>
      <translation>Других пар пересекающихся последовательностей: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>Branches that no sequence covers: {count}. The first is: {path}.</source>
      <translation>Ветвей, не охваченных последовательностями: {count}. Первая: {path}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>It has too many paths to check them all for gaps and overlaps.</source>
      <translation>Путей слишком много, чтобы проверить их все на пропуски и пересечения.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_tree_problems.py"/>
      <source>not {name}</source>
      <translation>не {name}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>Tolerable frequency</source>
      <translation>Допустимая частота</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>At a weight of</source>
      <translation>При весе</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>Slope</source>
      <translation>Наклон</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>Its target must be on 'mean_frequency'.</source>
      <translation>Требование должно относиться к «mean_frequency».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>It needs a path.</source>
      <translation>Нужен путь.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>It takes an 'initiator' or a 'frequency', not both.</source>
      <translation>Задаётся либо «initiator», либо «frequency».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>Column '{name}' is listed twice.</source>
      <translation>Столбец «{name}» указан дважды.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>A sequence's id must not be empty.</source>
      <translation>Код последовательности не может быть пустым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>'{name}' is not one of the columns.</source>
      <translation>«{name}» нет среди столбцов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>Consequence '{name}': {message}</source>
      <translation>Последствие «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>A consequence's name must not be empty.</source>
      <translation>Имя последствия не может быть пустым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/event_trees.py"/>
      <source>An event tree's id must not be empty.</source>
      <translation>Код дерева событий не может быть пустым.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Age</source>
      <translation>Нач. наработка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Duration</source>
      <translation>Длительность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>First test</source>
      <translation>Первая проверка</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Chance of being failed at the start</source>
      <translation>Вероятность отказа в начале</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Dormancy factor</source>
      <translation>Коэф. нагрузки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Diagnostic coverage</source>
      <translation>Охват диагностикой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Test coverage</source>
      <translation>Охват проверкой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Full test interval</source>
      <translation>Период полной проверки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Test duration</source>
      <translation>Длительность проверки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Failure rate during a test</source>
      <translation>Интенсивность отказов при проверке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Chance that a test causes a failure</source>
      <translation>Вероятность отказа из-за проверки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Chance that a test notices a failure</source>
      <translation>Вероятность выявления отказа проверкой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Chance of a bad restart after repair</source>
      <translation>Вероятность отказа после ремонта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Exposure time</source>
      <translation>Время риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Recurring</source>
      <translation>Повторяется</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>A test renews the unit</source>
      <translation>Проверка обновляет элемент</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Out of service during a test</source>
      <translation>Выведен на время проверки</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Basic event</source>
      <translation>Базовое событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Undeveloped event</source>
      <translation>Неразвитое событие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Condition</source>
      <translation>Условие</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>A gate of kind '{kind}' takes no '{option}'.</source>
      <translation>У вентиля «{kind}» не бывает «{option}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Input '{name}' is listed twice; only 'and' and 'or' allow that.</source>
      <translation>Вход «{name}» указан дважды; это допускают только «and» и «or».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>Unknown role '{role}'. The roles are: {known}.</source>
      <translation>Неизвестная роль «{role}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'recurring' needs a 'duration'.</source>
      <translation>Для «recurring» нужно задать «duration».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'{key}' needs a 'test_interval'.</source>
      <translation>Для «{key}» нужно задать «test_interval».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'{key}' needs a 'test_duration'.</source>
      <translation>Для «{key}» нужен «test_duration».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>A test must be shorter than the interval between tests.</source>
      <translation>Проверка должна быть короче интервала между проверками.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>An event with an 'exposure' takes no duration, test or diagnostics.</source>
      <translation>Для события с «exposure» не задаются длительность, проверка и диагностика.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/events.py"/>
      <source>'failed_at_start' needs a 'duration' or a 'test_interval'.</source>
      <translation>Для «failed_at_start» нужно задать «duration» или «test_interval».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expansion.py"/>
      <source>Channel '{name}' needs this id for one of its modes.</source>
      <translation>Этот код нужен каналу «{name}» для одного из его видов отказа.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expansion.py"/>
      <source>Group '{name}' needs this id for one of its causes.</source>
      <translation>Этот код нужен группе «{name}» для одной из её причин.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expansion.py"/>
      <source>Common cause '{group}': {members}</source>
      <translation>Общая причина «{group}»: {members}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>The expression '{text}' ends too soon.</source>
      <translation>Выражение «{text}» не закончено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>Unexpected '{token}' at position {place} of '{text}'.</source>
      <translation>Неожиданное «{token}» в позиции {place} выражения «{text}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>Unknown function '{name}'.</source>
      <translation>Неизвестная функция «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>Wrong number of arguments for '{name}'.</source>
      <translation>Неверное число аргументов у «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/expressions.py"/>
      <source>The expression is longer than {most} characters.</source>
      <translation>Число знаков в выражении больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/failure_models.py"/>
      <source>Failure model '{name}': {message}</source>
      <translation>Модель отказа «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/failure_models.py"/>
      <source>'{key}' belongs to each event, not to its model.</source>
      <translation>«{key}» относится к каждому событию, а не к его модели.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/failure_models.py"/>
      <source>There is no failure model named '{name}'.</source>
      <translation>Модели отказа «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/failure_models.py"/>
      <source>It uses failure model '{name}', so it takes no law, repair or test of its own.</source>
      <translation>Событие использует модель отказа «{name}», поэтому собственные закон, восстановление и проверка не задаются.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be at most {high}, not {value}.</source>
      <translation>Значение «{name}» должно быть не больше {high}, а задано {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be above {low}, not {value}.</source>
      <translation>Значение «{name}» должно быть больше {low}, а задано {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/fields.py"/>
      <source>'{name}' must be {low} or more, not {value}.</source>
      <translation>Значение «{name}» должно быть не меньше {low}, а задано {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>AND</source>
      <translation>И</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while all of its inputs are.</source>
      <translation>Имеет место, пока имеют место все входы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>OR</source>
      <translation>ИЛИ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while any of its inputs is.</source>
      <translation>Имеет место, пока имеет место хотя бы один вход.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Vote</source>
      <translation>Голосование</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while at least k of its inputs are.</source>
      <translation>Имеет место, пока имеют место не менее k входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Inhibit</source>
      <translation>Запрет</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while its event and its condition both are.</source>
      <translation>Имеет место, пока имеют место и событие, и условие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Priority AND</source>
      <translation>Приоритетное И</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while all of its inputs are, if they began from left to right.</source>
      <translation>Имеет место, пока имеют место все входы, если они наступили слева направо.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Priority OR</source>
      <translation>Приоритетное ИЛИ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while its first input is, if no other began before it.</source>
      <translation>Имеет место, пока имеет место первый вход, если никакой другой не наступил раньше.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>NOT</source>
      <translation>НЕ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while its input is not.</source>
      <translation>Имеет место, пока входа нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>XOR</source>
      <translation>Исключающее ИЛИ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Present while an odd number of its inputs are.</source>
      <translation>Имеет место, пока имеет место нечётное число входов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Spare</source>
      <translation>Резерв</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Uses its inputs from left to right, and fails when none is left to use.</source>
      <translation>Использует входы слева направо и отказывает, когда не остаётся ни одного.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Functional dependency</source>
      <translation>Функц. зависимость</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>When its first input fails, all the others fail too.</source>
      <translation>При отказе первого входа отказывают и все остальные.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Probabilistic dependency</source>
      <translation>Вероятн. зависимость</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>When its first input fails, all the others fail too, with a given probability.</source>
      <translation>При отказе первого входа с заданной вероятностью отказывают и все остальные.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Sequence enforcer</source>
      <translation>Заданная очерёдность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Lets its inputs fail only from left to right.</source>
      <translation>Позволяет входам отказывать только слева направо.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Mutual exclusion</source>
      <translation>Взаимное исключение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Lets at most one of its inputs fail.</source>
      <translation>Позволяет отказать не более чем одному входу.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/gates.py"/>
      <source>Unknown gate '{kind}'. The gates are: {known}.</source>
      <translation>Неизвестный вентиль «{kind}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Earliest</source>
      <translation>Минимум</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Latest</source>
      <translation>Максимум</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'{name}' must be a list of numbers.</source>
      <translation>«{name}» должно быть списком чисел.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'{name}' is too short to compute with.</source>
      <translation>Значение «{name}» слишком мало для расчёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>No unit with this law survives to an age of {age}.</source>
      <translation>При таком законе ни один элемент не доживает до наработки {age}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Exponential</source>
      <translation>Экспоненциальный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Weibull</source>
      <translation>Вейбулл</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Rayleigh</source>
      <translation>Рэлей</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Scale σ</source>
      <translation>Масштаб σ</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'high' ({high}) must be above 'low' ({low}).</source>
      <translation>«high» ({high}) должно быть больше «low» ({low}).</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'low' and 'high' are too close to compute with.</source>
      <translation>Значения «low» и «high» слишком близки для расчёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Uniform</source>
      <translation>Равномерный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Triangular</source>
      <translation>Треугольный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Likeliest</source>
      <translation>Мода</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'mode' must lie between 'low' and 'high'.</source>
      <translation>«mode» должно лежать между «low» и «high».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Normal</source>
      <translation>Нормальный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Standard deviation</source>
      <translation>Ст. отклонение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Lognormal</source>
      <translation>Логнормальный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Mean of ln t</source>
      <translation>Среднее ln t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Deviation of ln t</source>
      <translation>Ст. откл. ln t</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Gamma</source>
      <translation>Гамма</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Fixed time</source>
      <translation>Фиксированное время</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Constant probability</source>
      <translation>Постоянная вероятность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Table</source>
      <translation>Табличный</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Times</source>
      <translation>Моменты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>Probabilities</source>
      <translation>Вероятности</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'times' and 'probabilities' must be equally long, and not empty.</source>
      <translation>Списки «times» и «probabilities» должны быть непустыми и одной длины.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/laws/kinds.py"/>
      <source>'{name}' falls at point {place}.</source>
      <translation>«{name}» убывает в точке {place}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/limits.py"/>
      <source>The tree is over the limit of {most} events.</source>
      <translation>В дереве превышен предел числа событий: {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>F, has happened by T</source>
      <translation>F, наступило к T</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>Q, is present at T</source>
      <translation>Q, имеет место в T</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>PFDavg, mean unavailability</source>
      <translation>PFDavg, средняя неготовность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>PFH, mean frequency</source>
      <translation>PFH, средняя частота</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>F</source>
      <translation>F</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>Q</source>
      <translation>Q</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>PFDavg</source>
      <translation>PFDavg</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>PFH</source>
      <translation>PFH</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>P/FH</source>
      <translation>P/FH</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/measures.py"/>
      <source>Unknown measure '{name}'. The measures are: {known}.</source>
      <translation>Неизвестный показатель «{name}». Есть такие: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/origins.py"/>
      <source>diagnosed</source>
      <translation>обнаружен диагностикой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/origins.py"/>
      <source>found by a test</source>
      <translation>выявлен проверкой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/origins.py"/>
      <source>missed by tests</source>
      <translation>не выявлен проверками</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Half-width, as a share of the mean</source>
      <translation>Отн. полуширина</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Deviation, as a share of the mean</source>
      <translation>Отн. ст. отклонение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Beta</source>
      <translation>Бета</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Shape α</source>
      <translation>Форма α</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Unknown distribution '{kind}'. The distributions are: {known}.</source>
      <translation>Неизвестное распределение «{kind}». Допустимы: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>Parameter '{name}': {message}</source>
      <translation>Параметр «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/parameters.py"/>
      <source>A name is a letter followed by letters, digits or '_', and is not 'pi'.</source>
      <translation>Имя начинается с буквы, за которой идут буквы, цифры или «_»; имя «pi» занято.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/references.py"/>
      <source>Event tree '{name}' uses it. Take it out of there first.</source>
      <translation>Используется в дереве событий «{name}». Сначала уберите его оттуда.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Scope and assumptions</source>
      <translation>Объём анализа и допущения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Frequencies and risk</source>
      <translation>Частоты и риск</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Results</source>
      <translation>Результаты</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Minimal cut sets</source>
      <translation>Минимальные сечения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Methods of solution</source>
      <translation>Методы расчёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Input data</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Document number</source>
      <translation>Номер документа</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Revision</source>
      <translation>Редакция</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Author</source>
      <translation>Разработал</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Checker</source>
      <translation>Проверил</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/report_details.py"/>
      <source>Unknown section '{name}'. The sections are: {known}.</source>
      <translation>Неизвестный раздел «{name}». Есть такие: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/settings.py"/>
      <source>A house event is set to true or false.</source>
      <translation>Постоянному событию задаётся true или false.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/settings.py"/>
      <source>There is no parameter or house event named '{name}'.</source>
      <translation>Нет ни параметра, ни постоянного события «{name}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/splitting.py"/>
      <source>Common-cause share</source>
      <translation>Доля общей причины</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/splitting.py"/>
      <source>Their '{key}' has no meaning for a failure that several share.</source>
      <translation>Их «{key}» не имеет смысла для отказа, общего для нескольких элементов.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/splitting.py"/>
      <source>Each can occur only once, but would occur once for each cause.</source>
      <translation>Каждое может наступить лишь однажды, а наступало бы по разу на каждую причину.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/splitting.py"/>
      <source>Their rate of failure changes with age, and a repair would renew only one cause.</source>
      <translation>Их интенсивность отказов меняется с наработкой, а восстановление обновляло бы только одну причину.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/splitting.py"/>
      <source>They are under repair so often that two causes would often overlap.</source>
      <translation>Они так часто восстанавливаются, что две причины часто перекрывались бы.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>Limit</source>
      <translation>Предел</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>Minor</source>
      <translation>Усложнение условий полёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>Major</source>
      <translation>Сложная</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>Hazardous</source>
      <translation>Аварийная</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>Catastrophic</source>
      <translation>Катастрофическая</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>A target takes one of 'limit', 'sil' and 'severity'.</source>
      <translation>В требовании задаётся что-то одно: «limit», «sil» или «severity».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>A SIL is a target for 'mean_unavailability' or 'mean_frequency'.</source>
      <translation>УПБ — требование к «mean_unavailability» или «mean_frequency».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>'sil' must be 1, 2, 3 or 4.</source>
      <translation>«sil» должно быть равно 1, 2, 3 или 4.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>'severity' must be one of {known}.</source>
      <translation>«severity» должно быть одним из: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/targets.py"/>
      <source>A severity is a target for 'per_flight_hour'.</source>
      <translation>Степень опасности — требование к «per_flight_hour».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>There is no variant '{name}'. The variants are: {known}.</source>
      <translation>Варианта «{name}» нет. Есть такие: {known}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>Its input '{name}' is not defined.</source>
      <translation>Его вход «{name}» не определён.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>The top event '{name}' is not defined.</source>
      <translation>Вершинное событие «{name}» не определено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>Its member '{member}' is not a basic event.</source>
      <translation>Её элемент «{member}» — не базовое событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/tree.py"/>
      <source>'{member}' is already in group '{other}'.</source>
      <translation>«{member}» уже входит в группу «{other}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>Unknown unit '{unit}'. Write, for example, 10 min, 2 years, 1e-5 /h or 5 %.</source>
      <translation>Неизвестная единица «{unit}». Пишите, например, 10 мин, 2 года, 1e-5 /ч или 5 %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>'{text}' could mean {whole} or {fraction}. Type one of those.</source>
      <translation>«{text}» может означать {whole} или {fraction}. Введите одно из двух.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>A mean time must be above 0.</source>
      <translation>Среднее время должно быть больше 0.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>This value takes no unit of time.</source>
      <translation>У этого значения нет единицы времени.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>A rate is needed here, such as 1e-5 /h, or a mean time.</source>
      <translation>Здесь нужна интенсивность, например 1e-5 /ч, или среднее время.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>A time is needed here, such as 500 h.</source>
      <translation>Здесь нужно время, например 500 ч.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/typed_numbers.py"/>
      <source>'{text}' is too large or too small to work with.</source>
      <translation>«{text}» слишком велико или слишком мало для расчёта.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>min</source>
      <translation>мин</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>h</source>
      <translation>ч</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>day</source>
      <translation>сут</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>year</source>
      <translation>год</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/units.py"/>
      <source>cycle</source>
      <translation>цикл</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>Its diagnosed failures need a repair time.</source>
      <translation>Для отказов, обнаруженных диагностикой, нужно время восстановления.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>It has no inputs yet.</source>
      <translation>Входов пока нет.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>It needs a value for '{option}'.</source>
      <translation>Нужно задать «{option}».</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>It has {count} inputs; the most it takes is {most}.</source>
      <translation>Входов: {count}, а допускается не больше {most}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>Tests that take time or can go wrong need a constant failure rate.</source>
      <translation>Если проверки занимают время или неидеальны, интенсивность отказов должна быть постоянной.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>'{key}' does not go with a diagnostic or test coverage. Model each mode of failure as an event of its own.</source>
      <translation>«{key}» несовместим с охватом диагностикой или проверкой. Задайте каждый вид отказа отдельным событием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>The members of common-cause group '{name}' must all have the same law.</source>
      <translation>У всех элементов группы отказов по общей причине «{name}» должен быть один закон.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>Common-cause group '{name}' would change how its members behave. {reason} Model the common cause as an event of its own.</source>
      <translation>Группа отказов по общей причине «{name}» изменила бы поведение своих элементов. {reason} Задайте общую причину отдельным событием.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/validation.py"/>
      <source>'{name}' below it is checked before every flight, but dependencies and restrictions take no tests. Remove the flight time, and make the mission one flight.</source>
      <translation>«{name}» ниже по дереву проверяется перед каждым полётом, а зависимости и ограничения не допускают проверок. Уберите время полёта и возьмите расчётное время равным одному полёту.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/variants.py"/>
      <source>Share of the time</source>
      <translation>Доля времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/model/variants.py"/>
      <source>Variant '{name}': {message}</source>
      <translation>Вариант «{name}»: {message}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Minimal cut sets: {count}</source>
      <translation>Минимальных сечений: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Minimal cut sets found: {count}</source>
      <translation>Найдено минимальных сечений: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Single points of failure: {names}</source>
      <translation>Единичные отказы: {names}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Cut sets kept</source>
      <translation>Оставлено сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Left out, at most</source>
      <translation>Отброшено, не более</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Rare-event sum (approximation)</source>
      <translation>Сумма по сечениям (приближение)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Min-cut upper bound (approximation)</source>
      <translation>Верхняя оценка MCUB (приближение)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Minimal cut sets found</source>
      <translation>Найдено минимальных сечений</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Of order {order}</source>
      <translation>Порядка {order}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>{value} or more</source>
      <translation>не менее {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>order {order} or more</source>
      <translation>порядок не ниже {order}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>order {order} or less</source>
      <translation>порядок не выше {order}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>with {names}</source>
      <translation>содержащие {names}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Kept: {rules}.</source>
      <translation>Оставлены: {rules}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Nothing is cut off.</source>
      <translation>Ничего не отсечено.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>All that were found are kept.</source>
      <translation>Оставлены все найденные.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Cut sets by order</source>
      <translation>Сечения по порядку</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>That all events of the set are present, in an order that causes the top.</source>
      <translation>Все события сечения имеют место, и их очерёдность вызывает вершинное событие.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>The part of the top's value in which this set is present. Sets overlap, so the shares may add up to more than 100 %.</source>
      <translation>Часть значения вершинного события, при которой имеет место это сечение. Сечения пересекаются, поэтому сумма долей может превышать 100 %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Events in a set. ⚠ marks a single point of failure.</source>
      <translation>Число событий в сечении. Знаком ⚠ отмечен единичный отказ.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>(the initiator alone)</source>
      <translation>(только исходное событие)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>(empty)</source>
      <translation>(пусто)</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>No event may come after one that is to its right.</source>
      <translation>Ни одно событие не может наступить позже стоящего справа от него.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Required sequence</source>
      <translation>Нужная очерёдность</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Cut set</source>
      <translation>Сечение</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/cut_sets.py"/>
      <source>Of event</source>
      <translation>Для события</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>No failure in a total time of {time} {unit}. A constant rate is at most {rate} per {unit}, with {confidence} confidence.</source>
      <translation>Отказов нет при суммарной наработке {time} {unit}. Постоянная интенсивность не больше {rate} /{unit} с доверительной вероятностью {confidence}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>Failures: {failed}, in a total time of {time} {unit}. Only a constant rate can be fitted to totals.</source>
      <translation>Отказов: {failed} при суммарной наработке {time} {unit}. По суммарным данным можно подобрать только постоянную интенсивность.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>Failures: {failed}, from {first} to {last} {unit}. Still running: {running}.</source>
      <translation>Отказов: {failed}, от {first} до {last} {unit}. Ещё работают: {running}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>Failures known only to lie in an interval: {count}.</source>
      <translation>Отказов, для которых известен только интервал: {count}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>The confidence must be at least 50 %, and below 100 %.</source>
      <translation>Доверительная вероятность должна быть не меньше 50 % и меньше 100 %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>No unit has run for any time.</source>
      <translation>Ни у одного элемента нет наработки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>With so few failures, the law and its rank are very uncertain.</source>
      <translation>При столь малом числе отказов закон и его место в списке очень ненадёжны.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>Pearson's χ² rejects this law at the 5 % level.</source>
      <translation>Критерий χ² Пирсона отвергает этот закон на уровне 5 %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>By this law, nothing can fail before {time}.</source>
      <translation>По этому закону отказы невозможны до момента {time}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/failure_fit.py"/>
      <source>By this law, no unit outlives {time}.</source>
      <translation>По этому закону ни один элемент не проработает дольше {time}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/figures.py"/>
      <source>simulated, 95 %</source>
      <translation>стат. оценка, 95 %</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/importance.py"/>
      <source>Mean Q</source>
      <translation>Среднее Q</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/importance.py"/>
      <source>Its own mean of Q.</source>
      <translation>Среднее Q самого события.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/importance.py"/>
      <source>Subsystem</source>
      <translation>Подсистема</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/importance.py"/>
      <source>Bounds</source>
      <translation>Границы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Failure model '{name}'</source>
      <translation>Модель отказа «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Latent between its checks</source>
      <translation>Скрытый до своего контроля</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Active: checked before every flight</source>
      <translation>Явный: контроль перед каждым полётом</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Every test renews it</source>
      <translation>Обновляется при каждой проверке</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Recurs, as new each time</source>
      <translation>Повторяется, каждый раз как новое</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Failure models</source>
      <translation>Модели отказов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Factors</source>
      <translation>Факторы</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Staggered tests, first at: {times}</source>
      <translation>Разнесённые проверки, первые в моменты: {times}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>Tested together</source>
      <translation>Проверяются одновременно</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/inputs.py"/>
      <source>The tolerability line passes through {frequency} at a weight of {weight}, with a slope of −{slope}.</source>
      <translation>Линия допустимого риска проходит через {frequency} при весе {weight} с наклоном −{slope}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>A SIL band judges probability alone, not the architectural constraints of IEC 61508.</source>
      <translation>Диапазон УПБ определён только по вероятности, без архитектурных ограничений МЭК 61508.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>simulated: 95 % interval from {low} to {high}</source>
      <translation>стат. оценка, 95 %: интервал от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>at {time}, just before the test</source>
      <translation>в момент {time}, перед проверкой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>SIL {level}</source>
      <translation>УПБ {level}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>below SIL 1</source>
      <translation>ниже УПБ 1</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>band: {band}</source>
      <translation>диапазон: {band}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>The mission is extended to {time}, the longest interval between tests.</source>
      <translation>Расчётное время продлено до {time} — наибольшего периода проверок.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Risk reduction factor</source>
      <translation>Коэффициент снижения риска</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Band in low-demand mode</source>
      <translation>Диапазон при низкой частоте запросов</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Band in high-demand or continuous mode</source>
      <translation>Диапазон при высокой частоте запросов или непрерывной работе</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Peak of Q</source>
      <translation>Пик Q</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Time in band: {band}</source>
      <translation>Время в диапазоне: {band}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>from the exact curve</source>
      <translation>по точной кривой</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Share of “{name}”</source>
      <translation>Доля «{name}»</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Safety integrity, {period}</source>
      <translation>Полнота безопасности, {period}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>The worst flight is number</source>
      <translation>Номер худшего полёта</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/measures.py"/>
      <source>Flights of {length}: {count}</source>
      <translation>Полётов по {length}: {count}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>The product of the inputs' probabilities is {value}.</source>
      <translation>Произведение вероятностей входов равно {value}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>The product of the inputs' probabilities, {value}, agrees.</source>
      <translation>Произведение вероятностей входов, {value}, совпадает с результатом.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>The product of the inputs' probabilities, {value}, is {factor} times too low.</source>
      <translation>Произведение вероятностей входов, {value}, занижено; кратность — {factor}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>The product of the inputs' probabilities, {value}, is {factor} times too high.</source>
      <translation>Произведение вероятностей входов, {value}, завышено; кратность — {factor}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>The probability of an overlap in which this event begins first. The four cases add up to F.</source>
      <translation>Вероятность перекрытия, при котором это событие начинается первым. Четыре случая в сумме дают F.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>“{label}” first, and it ends in time</source>
      <translation>Сначала «{label}», и оно успевает закончиться</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/overlap.py"/>
      <source>“{label}” first, and it is still present</source>
      <translation>Сначала «{label}», и оно ещё имеет место</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/probability_paper.py"/>
      <source>Failed, on Weibull paper</source>
      <translation>Доля отказавших, бумага Вейбулла</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/probability_paper.py"/>
      <source>Failed, on lognormal paper</source>
      <translation>Доля отказавших, логнормальная бумага</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/probability_paper.py"/>
      <source>Failed, on normal paper</source>
      <translation>Доля отказавших, нормальная бумага</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/rankings.py"/>
      <source>ranking: {method}</source>
      <translation>ранжирование: {method}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>F low</source>
      <translation>F, нижняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>F high</source>
      <translation>F, верхняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>Method of F</source>
      <translation>Метод для F</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>Q low</source>
      <translation>Q, нижняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>Q high</source>
      <translation>Q, верхняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>Method of Q</source>
      <translation>Метод для Q</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>Q is that just after the test.</source>
      <translation>Q взята сразу после проверки.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/result_tables.py"/>
      <source>The tree has no targets.</source>
      <translation>В дереве нет требований.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Value low</source>
      <translation>Нижняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Value high</source>
      <translation>Верхняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Period</source>
      <translation>Период</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Method of the value</source>
      <translation>Метод для значения</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Subject</source>
      <translation>Объект</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Standard</source>
      <translation>Стандарт</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Verdict</source>
      <translation>Вывод</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Margin</source>
      <translation>Запас</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Over the base</source>
      <translation>К базовому</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>Mean by shares of the time</source>
      <translation>Среднее по долям времени</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>{name}, per {unit}</source>
      <translation>{name}, 1/{unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>{name}: low</source>
      <translation>{name}: нижняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/risk_sheets.py"/>
      <source>{name}: high</source>
      <translation>{name}: верхняя граница</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/sequences.py"/>
      <source>tolerable</source>
      <translation>допустимо</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/sequences.py"/>
      <source>above the line</source>
      <translation>выше линии</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/sequences.py"/>
      <source>undecided</source>
      <translation>не определено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/sequences.py"/>
      <source>At t = {time} {unit}</source>
      <translation>При t = {time} {unit}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/sequences.py"/>
      <source>Mean frequency of all sequences</source>
      <translation>Средняя частота всех последовательностей</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/solvers.py"/>
      <source>Parts</source>
      <translation>Части</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/solvers.py"/>
      <source>Solver</source>
      <translation>Решатель</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/solvers.py"/>
      <source>Declined first</source>
      <translation>Сначала отклонены</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/solvers.py"/>
      <source>Expected downtime</source>
      <translation>Ожидаемое время простоя</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/solvers.py"/>
      <source>None fits</source>
      <translation>Ни один не подходит</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/sweep.py"/>
      <source>Values with no result: {count}. {reason}</source>
      <translation>Значений без результата: {count}. {reason}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>no result</source>
      <translation>нет результата</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>met</source>
      <translation>выполнено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>not shown to be met</source>
      <translation>не подтверждено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>missed</source>
      <translation>нарушено</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>The margin is the limit over the value, or over the top of its interval.</source>
      <translation>Запас — отношение предела к значению или к верхней границе его интервала.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>all the way from {low} to {high}</source>
      <translation>везде от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>nowhere from {low} to {high}</source>
      <translation>нигде от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>from {least} to {value}</source>
      <translation>от {least} до {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>up to {value}</source>
      <translation>до {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>from {value}</source>
      <translation>от {value}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>{name}: the target is met all the way from {low} to {high}.</source>
      <translation>{name}: требование выполнено при любом значении от {low} до {high}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>{name}: no value from {low} to {high} meets the target.</source>
      <translation>{name}: требование не выполнено ни при каком значении от {low} до {high}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>{name}: from {least} to {value} meets the target. Below that, the tests themselves make it miss. It is now {today}.</source>
      <translation>{name}: требование выполняется от {least} до {value}. При меньшем значении его нарушают сами проверки. Сейчас: {today}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>{name}: at most {value} meets the target. It is now {today}.</source>
      <translation>{name}: требование выполнено при значении не более {value}. Сейчас {today}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/targets.py"/>
      <source>{name}: at least {value} meets the target. It is now {today}.</source>
      <translation>{name}: требование выполнено при значении не менее {value}. Сейчас {today}.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/uncertainty.py"/>
      <source>± is the sampling error of the mean, at 95 % confidence.</source>
      <translation>± — выборочная погрешность среднего при доверительной вероятности 95 %.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/uncertainty.py"/>
      <source>{subject}, simulated: mean {mean}; 5–95 %: {low} to {high}</source>
      <translation>{subject}, стат. оценка: среднее {mean}; 5–95 %: от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/uncertainty.py"/>
      <source>Simulated, by a Latin hypercube. Samples: {samples}. Seed: {seed}. Each sample draws every parameter once, for all that use it, independently of the other parameters.</source>
      <translation>Статистическая оценка методом латинского гиперкуба. Реализаций: {samples}. Зерно генератора: {seed}. В каждой реализации каждый параметр разыгрывается один раз для всех, кто его использует, независимо от других параметров.</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/uncertainty.py"/>
      <source>At the means</source>
      <translation>При средних</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/uncertainty.py"/>
      <source>Each parameter alone, with the others at their means</source>
      <translation>Каждый параметр отдельно, остальные равны своим средним</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/variants.py"/>
      <source>Base</source>
      <translation>Базовый</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/variants.py"/>
      <source>What differs</source>
      <translation>Что отличается</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/variants.py"/>
      <source>In the base</source>
      <translation>В базовом</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/variants.py"/>
      <source>In the variant</source>
      <translation>В варианте</translation>
    </message>
    <message>
      <location filename="../../fdita_qt/presentation/variants.py"/>
      <source>Differences from the base</source>
      <translation>Отличия от базового варианта</translation>
    </message>
  </context>
</TS>
