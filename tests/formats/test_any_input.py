import contextlib
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fdita_qt.model.errors import FditaError
from tests.formats.mutation import mutated
from tests.formats.parsers import PARSERS

every_parser = pytest.mark.parametrize("name", PARSERS)


@every_parser
@settings(max_examples=40)
@given(
    seed=st.integers(0, 2**32), noise=st.binary(max_size=40) | st.text(max_size=40).map(str.encode)
)
def test_any_input_gives_a_result_or_our_own_error(name, seed, noise):
    target, samples = PARSERS[name]
    chance = random.Random(seed)
    for data in (noise, mutated(chance.choice(samples), chance)):
        with contextlib.suppress(FditaError):
            target(data)


@every_parser
def test_samples_are_sound_and_may_be_cut_short(name):
    target, samples = PARSERS[name]
    for sample in samples:
        target(sample)
        for tenths in range(10):
            with contextlib.suppress(FditaError):
                target(sample[: len(sample) * tenths // 10])
