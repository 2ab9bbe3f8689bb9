"""Orders of a module's variables, and the two-input ANDs that build its diagram in each."""

from fdita_qt.analysis.static.circuit import AND, FALSE, LEAF, TRUE, XOR, Ints
from fdita_qt.analysis.static.jit import kernel, routine, sort_literals, zeros
from fdita_qt.analysis.static.modules import inputs_first

# Which inputs of a gate a depth-first walk takes first.
MUCH_USED, LIGHT, HEAVY = 0, 1, 2
RULES = (MUCH_USED, LIGHT, HEAVY)
_HEAVIEST = 1 << 40


@kernel
def schedule(kinds: Ints, starts: Ints, inputs: Ints, rule: int) -> tuple[Ints, Ints, Ints]:
    """The leaf at each level, from 0 at the top; pairs of literals to AND; and the outputs.

    In those literals, 1 + level stands for a variable, and the results of the pairs follow.
    """
    size = len(kinds)
    weight, rank, arranged = zeros(size), zeros(size), zeros(len(inputs))
    most_pairs = 0
    for node in range(size - 1):
        weight[node] = kinds[node] == LEAF
        for at in range(starts[node], starts[node + 1]):
            weight[node] = min(weight[node] + weight[inputs[at] >> 1], _HEAVIEST)
            rank[inputs[at] >> 1] -= 1
            most_pairs += 1 if kinds[node] == AND else 2 * max(kinds[node], 2)
    if rule != MUCH_USED:
        for node in range(size):
            rank[node] = weight[node] if rule == LIGHT else -weight[node]
    for at in range(len(inputs)):
        arranged[at] = inputs[at]
    for node in range(size - 1):
        sort_literals(arranged, starts[node], starts[node + 1], rank)
    for at in range(starts[size - 1], starts[size]):  # the last output is the module's top
        arranged[at] = inputs[starts[size] - 1 - at + starts[size - 1]]
    order = inputs_first(starts, arranged)

    leaves, literals, levels = zeros(size), zeros(size), 0
    for node in order:
        if kinds[node] == LEAF:
            leaves[levels], rank[node], literals[node] = node, -levels, 2 * (levels + 1)
            levels += 1
    pairs, at_least = zeros(2 * most_pairs + 2), zeros(len(inputs) + 2)
    pairs[0], pairs[1] = 1, levels
    for node in order[:-1]:
        begin, end = starts[node], starts[node + 1]
        if begin < end:
            # From the lowest input up, each AND only adds to the top of the diagram so far.
            sort_literals(arranged, begin, end, rank)
            rank[node] = rank[arranged[end - 1] >> 1]
            for at in range(begin, end):
                arranged[at] = literals[arranged[at] >> 1] ^ (arranged[at] & 1)
            literals[node] = _lower(kinds[node], arranged[begin:end], pairs, at_least)
    outputs = zeros(starts[size] - starts[size - 1])
    for index in range(len(outputs)):
        outputs[index] = literals[inputs[starts[size - 1] + index] >> 1]
    return leaves[:levels], pairs[2 : 2 * pairs[0]], outputs


@routine
def _lower(kind: int, operands: Ints, pairs: Ints, at_least: Ints) -> int:
    result = TRUE if kind == AND else FALSE
    if kind == AND:
        for operand in operands:
            result = _both(pairs, result, operand)
    elif kind == XOR:
        for operand in operands:
            same = _both(pairs, result, operand)
            result = _both(pairs, same ^ 1, _both(pairs, result ^ 1, operand ^ 1) ^ 1)
    elif kind <= len(operands):
        for votes in range(kind + 1):
            at_least[votes] = FALSE if votes else TRUE
        for index in range(len(operands)):
            fewest = max(1, kind - (len(operands) - 1 - index))
            for votes in range(min(kind, index + 1), fewest - 1, -1):
                with_it = _both(pairs, operands[index], at_least[votes - 1])
                at_least[votes] = _both(pairs, with_it ^ 1, at_least[votes] ^ 1) ^ 1
        result = at_least[kind]
    return result


@routine
def _both(pairs: Ints, first: int, second: int) -> int:
    """Add a pair. The first two cells hold the next pair's place and the number of variables."""
    if first <= TRUE or second <= TRUE:
        return max(first, second) if min(first, second) == TRUE else FALSE
    place = pairs[0]
    pairs[2 * place], pairs[2 * place + 1], pairs[0] = first, second, place + 1
    return 2 * (pairs[1] + place)
