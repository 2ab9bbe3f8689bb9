"""A program at many points at once, a block of them at a time."""

import numpy as np

from fdita_qt.analysis.static.circuit import Flags, Ints, Table
from fdita_qt.analysis.static.jit import kernel, zeros
from fdita_qt.analysis.static.lanes import ABSENT, RATE, SLOT, TERMS, WIDTH, decide
from fdita_qt.model.laws import Array

_MOST_CANCELLATION = 1e4


@kernel
def assign_slots(rows: Table, leaf_count: int, outputs: Ints) -> tuple[Table, Ints, int]:
    """Rows (condition, high, low, result) over slots that are used again as soon as they are
    free, so that the work stays in the processor's cache; the outputs; the number of slots."""
    last_reader, slot_of, free = zeros(len(rows)), zeros(len(rows)), zeros(len(rows))
    for row in range(len(rows)):
        for column in range(3):
            last_reader[rows[row, column] >> 1] = row
    for output in outputs:
        last_reader[output >> 1] = 0
    for leaf in range(leaf_count + 1):
        slot_of[leaf], last_reader[leaf] = leaf, 0
    code = np.empty((len(rows) - leaf_count - 1, 4), np.int32)
    slots, spare = leaf_count + 1, 0
    for row in range(leaf_count + 1, len(rows)):
        if spare:
            spare -= 1
            slot_of[row] = free[spare]
        else:
            slot_of[row] = slots
            slots += 1
        code[row - leaf_count - 1, 3] = slot_of[row]
        for column in range(3):
            read = rows[row, column] >> 1
            code[row - leaf_count - 1, column] = 2 * slot_of[read] + (rows[row, column] & 1)
            if last_reader[read] == row:
                last_reader[read], free[spare] = 0, slot_of[read]
                spare += 1
    placed = zeros(len(outputs))
    for index in range(len(outputs)):
        placed[index] = 2 * slot_of[outputs[index] >> 1] + (outputs[index] & 1)
    return code, placed, slots


@kernel
def sweep(
    code: Table,
    outputs: Ints,
    slots: int,
    leaves: Array,
    results: Array,
    begin: int,
    end: int,
    is_doubtful: Flags,
    stop: Flags,
) -> None:
    """Fill points `begin` to `end`. A row of `leaves` or `results` holds all of p, then of 1 - p,
    then of the rate. A point is doubtful if cancellation or an infinity may have spoilt a rate."""
    count = len(is_doubtful)
    cells = np.empty((slots + 1) * SLOT)
    cells = cells[-np.int64(cells.ctypes.data >> 3) % WIDTH :]  # a run in one line of the cache
    for at in range((len(leaves) + 1) * SLOT):
        cells[at] = 1.0 if ABSENT <= at < RATE else 0.0
    for first in range(begin, end, WIDTH):
        width = min(WIDTH, end - first)
        for leaf in range(len(leaves)):
            at = (leaf + 1) * SLOT
            for lane in range(width):
                cells[at + lane] = leaves[leaf, first + lane]
                cells[at + ABSENT + lane] = leaves[leaf, count + first + lane]
                cells[at + RATE + lane] = leaves[leaf, 2 * count + first + lane]
        for row in range(len(code)):
            if not row & 0xFFF and stop[0]:
                return
            decide(cells, code[row, 0], code[row, 1], code[row, 2], code[row, 3])
        for index in range(len(outputs)):
            sign = outputs[index] & 1
            for lane in range(width):
                at, point = (outputs[index] >> 1) * SLOT + lane, first + lane
                rate = cells[at + RATE]
                results[index, point] = min(cells[at + sign * ABSENT], 1.0)
                results[index, count + point] = min(cells[at + (1 - sign) * ABSENT], 1.0)
                results[index, 2 * count + point] = 0.0 + rate * (1 - 2 * sign)
                if not cells[at + TERMS] <= _MOST_CANCELLATION * abs(rate) < np.inf:
                    is_doubtful[point] = True
