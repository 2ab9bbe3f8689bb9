"""Every limit on what a method may spend before it declines."""

from dataclasses import dataclass

from fdita_qt.engine.provenance import Solver
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.text import tr


@dataclass(frozen=True, kw_only=True)
class Budget:
    """Limits are counts, never seconds, so that a tree gets the same answer on any machine.

    A method that would pass one raises NoExactMethodError, and the next method gets its turn.
    """

    # The router.
    excluded: frozenset[Solver] = frozenset()  # solvers that are not asked at all
    precision: float = 0.0  # bounds this close to their middle, relatively, are tightened no more
    widest_bounds: float = 0.05  # trials are run where bounds under repair are any wider
    small_part: int = 8  # events; any number of parts this small is solved
    large_parts: int = 60  # for each solver in one calculation, beyond the small ones
    late_failures: int = 4  # solvers that give up only while running; each costs another run

    # Integration over the time axis.
    grid_rounds: int = 12
    grid_panels: int = 60_000
    grid_work: int = 2_000_000  # breaks times leaves: a few seconds

    # State equations, for one gate.
    equation_states: int = 40_000
    equation_bytes: int = 1_000_000_000
    rewrites: int = 1_200_000  # about five seconds, and well under a gigabyte
    negated_events: int = 24  # for F under negation
    unordered_events: int = 4  # so few under no priority gate cost less as states than as a diagram

    # Markov chains, for one part.
    chain_work: int = 1_000_000_000  # nodes and links looked at: a few seconds
    chain_bytes: int = 400_000_000
    nodes_without_symmetry: int = 23  # so few are explored sooner than searched for symmetry
    repair_states: int = 20_000  # where anything can end; twice that in all large parts together
    product_states: int = 4_000_000  # of units with imperfect tests, before the gate sorts them
    repair_nodes: int = 440
    dense_states: int = 2_000  # for squaring the whole matrix
    chain_steps: int = 3_000_000_000  # steps times transitions: a few seconds

    # Spares and dependencies.
    dependency_copies: int = 30_000  # gates into which a loop of dependencies is unrolled
    takeover_kinks: int = 300
    takeover_part: int = 60  # events of a priority gate or a nested spare in a branch

    # Events that end.
    events_in_order: int = 200  # beneath one priority gate
    breaks_in_order: int = 400  # tests and repairs of those events
    points_in_order: int = 600_000  # at which those are read that take an integral for each
    renewal_panels: int = 1_200
    renewal_instants: int = 400  # at which Q jumps
    repair_cycles: int = 2_000  # of a fixed length, before Q is steady
    bounding_cut_sets: int = 400
    units_by_period: int = 8  # tested units with any laws beneath one gate
    period_cells: int = 30_000_000  # their joint ages, over all periods
    periods_for_a_mean: int = 2_048

    # Decision diagrams, for one module.
    diagram_nodes: int = 1 << 25  # in all its stores together; a node takes about 22 bytes
    diagram_work: int = 100_000_000  # steps, for all variable orders together
    diagram_head_start: int = 4_000_000  # steps before any other method is tried

    # Variable elimination, for one module.
    elimination_work: int = 4_000_000_000  # products, for all times together
    elimination_bytes: int = 1_400_000_000  # in all its tables together

    # Truncated diagrams, for one stage of bounds on one module.
    bounds_head_start: int = 6_000_000  # steps in all stages, before elimination is tried
    bounds_nodes: int = 1 << 24  # a node takes about 70 bytes
    bounds_work: int = 200_000_000  # steps
    few_values: int = 16  # gates times points; the bounds on more stop early, unless watched
    many_values_work: int = 20_000_000  # steps in all stages, after which they stop
    rough_passes: tuple[int, ...] = (1_000_000, 6_000_000)  # each pass's `rough_work`
    rough_work: int = 0  # if set, a hard module gets bounds alone, with so many steps in all

    # Tests and flights.
    tests_followed: int = 100_000  # of one unit with repair or wear
    repair_ages: int = 500  # distinct ages of a repair that outlasts tests
    test_pairs: int = 20_000_000  # times by earlier tests, of a worn unit
    flights: int = 2_000_000

    # Cut sets and importance.
    union_work: int = 500_000_000  # steps for Fussell–Vesely: about a minute
    ordered_cut_sets: int = 300  # listed for Fussell–Vesely, for a part where order matters
    order_steps: int = 4_000_000  # gate updates in the search for orders of failure, for one event
    joint_solutions: int = 2_000  # engine calls for cut sets and importance where order matters
    cut_set_steps: int = 400_000_000  # in one search of the diagram of cut sets
    cut_set_page: int = 1_000_000  # sets held at once while they are streamed
    bound_cells: int = 30_000_000  # numbers kept to steer that search
    truncated_set_work: int = 60_000_000  # steps for cut sets past the diagram's budget
    ranking_chain_work: int = 2_000_000_000  # in the chains of all those calls together
    ranking_simulation_work: int = 2_000_000_000  # for each batch of those that remain after that
    ranking_diagram_work: int = 16_000_000  # steps after which a diagram's prospects are judged
    hopeless_steps: int = 100  # still to be built on large diagrams then, for bounds to go first
    ranking_bounds_work: int = 40_000_000  # steps for those bounds

    # Simulation.
    simulated_means: int = 8  # events whose mean of Q is simulated, in one calculation
    simulation_work: int = 6_000_000_000  # operations for one simulated answer: about 6 s
    steering_cut_sets: int = 2000  # kept for each gate, to steer trials by
    spells_in_a_trial: int = 100_000
    trials_for_a_precision: int = 10**9


def too_many_tests() -> NoExactMethodError:
    return NoExactMethodError(tr("There are too many tests or cycles to integrate over."))
