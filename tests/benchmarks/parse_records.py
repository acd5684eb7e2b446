"""Prints the seconds that Python needs to parse a data file. It keeps nothing, and its start-up does not count."""

import csv
import sys
import time
from datetime import datetime


def parse(path: str) -> None:
    with open(path, newline="", encoding="ascii") as file:
        rows = csv.reader(file)
        next(rows)
        for row in rows:
            datetime.fromisoformat(row[0])
            list(map(float, row[1:]))


if __name__ == "__main__":
    start = time.perf_counter()
    parse(sys.argv[1])
    print(time.perf_counter() - start)
