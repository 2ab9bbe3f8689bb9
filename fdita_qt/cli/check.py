"""`fdita check`."""

import argparse

from fdita_qt.analyses.allowance import Allowance, allowance, quantity_named
from fdita_qt.analyses.targets import Verdict, check_targets
from fdita_qt.cli import arguments, terminal
from fdita_qt.cli.listings import print_listing, verdict_json
from fdita_qt.engine.control import Control
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.tree import Tree
from fdita_qt.presentation.targets import allowance_text, targets_listing

MISSED = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    arguments.add_model_arguments(parser)
    parser.add_argument(
        "--solve",
        action="append",
        default=[],
        metavar="NAME",
        help="also find how far a number may go for each target: a parameter, or such as"
        " valve.test_interval or valve.law.rate",
    )


def run(options: argparse.Namespace) -> int:
    tree = arguments.load_tree(options)
    verdicts, allowances = terminal.with_progress(lambda control: _work(tree, options, control))
    if options.json:
        warnings = [text for each in verdicts if each.measured for text in each.measured.warnings]
        answer = {
            "met": all(each.met for each in verdicts),
            "targets": [verdict_json(each) for each in verdicts],
            "allowances": [_allowance_json(each) for each in allowances],
            "warnings": list(dict.fromkeys((*tree.warnings, *warnings))),
        }
        terminal.print_json(answer)
    else:
        print_listing(targets_listing(verdicts, tree))
        for each in allowances:
            print(f"{each.verdict.subject} — {allowance_text(each, tree)}")
    if any(each.met is False for each in verdicts):
        return MISSED
    for unjudged in (each for each in verdicts if each.met is None):
        raise AnalysisError(f"The target of '{unjudged.subject}' has no verdict. {unjudged.reason}")
    return 0


def _work(
    tree: Tree, options: argparse.Namespace, control: Control
) -> tuple[list[Verdict], list[Allowance]]:
    quantities = [quantity_named(tree, text) for text in options.solve]
    if not (verdicts := check_targets(tree, control=control)):
        raise AnalysisError("The file has no targets, so there is nothing to check.")
    return verdicts, [
        allowance(tree, quantity, verdict.subject, control=control)
        for verdict in verdicts
        if verdict.met is not None
        for quantity in quantities
    ]


def _allowance_json(found: Allowance) -> dict[str, object]:
    names = {"subject": str(found.verdict.subject), "quantity": str(found.quantity)}
    keys = ("today", "value", "is_greatest", "least", "tried")
    return names | {key: getattr(found, key) for key in keys}
