"""Damage that keeps enough of a file's form to reach the inside of its parser."""

import re

_WORD = re.compile(rb"[0-9][0-9.]*(?:e-?[0-9]+)?|[\w\x80-\xff-]+|.", re.DOTALL)
_NUMBERS = b"0 1 2 -1 0.5 1e308 1e-308 5e-324 1e999 1e18 99999999999999999999 nan inf 1,234".split()
_SIGNS = [
    b"",
    b"\0",
    b"\xff",
    b'"',
    b"\n",
    b"null",
    b"true",
    b"[]",
    b"{}",
    b'""',
    b"\\ud800",
    b"(" * 200,
]


def mutated(data, random):
    words = _WORD.findall(data) or [b""]
    for _ in range(random.randint(1, 3)):
        numbers = [place for place, word in enumerate(words) if word[:1].isdigit()]
        names = [place for place, word in enumerate(words) if len(word) > 1 or word.isalpha()]
        way = random.randrange(8)
        if way < 3 and numbers:
            words[random.choice(numbers)] = random.choice(_NUMBERS)
        elif way < 5 and names:
            words[random.choice(names)] = words[random.choice(names)]
        elif way == 5 and names:  # everywhere, so that XML stays well formed
            old, new = (words[random.choice(names)] for _ in range(2))
            words = [new if word == old else word for word in words]
        elif way == 6:
            lines = b"".join(words).splitlines(keepends=True) or [b""]
            lines[random.randrange(len(lines))] = random.choice([b"", random.choice(lines)])
            words = _WORD.findall(b"".join(lines)) or [b""]
        else:
            words[random.randrange(len(words))] = random.choice(_SIGNS)
    return b"".join(words)
