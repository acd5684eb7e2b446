"""Checks that includes run one way between the folders, and that shared code includes no instrument's."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parent.parent
# These put the parts together, and so look down into them.
LISTS = re.compile(r"protocols/catalog\.cpp|protocols/\w+/\w+_type\.cpp|ui/(panels|instrument_figures)\.cpp")


def includes() -> Iterator[tuple[PurePosixPath, PurePosixPath]]:
    for layer in ("protocols", "ui", "app"):
        for file in sorted((ROOT / layer).rglob("*")):
            name = PurePosixPath(file.relative_to(ROOT).as_posix())
            if file.suffix in (".h", ".cpp") and not LISTS.fullmatch(str(name)):
                for included in re.findall(r'^#include "(\w+/[^"]+)"', file.read_text(encoding="utf-8"), re.M):
                    yield name, PurePosixPath(included)


def problems() -> Iterator[str]:
    instruments = {file.parent.name for file in ROOT.glob("protocols/*/*_type.h")} - {"model"}
    needs: dict[str, set[str]] = defaultdict(set)
    for file, included in includes():
        if included.parts[1] in instruments and included.parts[1] != file.parts[1]:
            yield f"{file} includes {included}, which belongs to one instrument."
        if included.parent != file.parent:
            needs[str(file.parent)].add(str(included.parent))
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        yield "These folders include each other: " + " <- ".join(error.args[1])


def main() -> int:
    found = list(problems())
    print("\n".join(found) or "The includes run one way.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
