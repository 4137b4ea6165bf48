"""The graphs of a constellation at some instants, which the peers for routes get ready-made.

Satellites come first among the nodes. Each site is two nodes, one that links only upward and one
that is only linked down to, so that no route passes through a site.
"""

import time
from collections.abc import Callable, Iterable, Sequence

import exchange
import numpy as np

Link = tuple[int, int, float]

_sites = np.array(exchange.table("sites.csv"))
SATELLITES = int(exchange.number("satellites"))
SITES = len(_sites)
NODES = SATELLITES + 2 * SITES
SENDERS = range(SATELLITES, SATELLITES + SITES)
RECEIVERS = range(SATELLITES + SITES, NODES)


def graphs() -> list[list[Link]]:
    """The one-way links of each snapshot, with their lengths in metres."""
    crosslinks = np.array(exchange.table("crosslinks.csv"), dtype=int)
    sin_mask = np.sin(np.radians(exchange.number("mask_deg")))
    result = []
    for positions in np.array(exchange.table("positions.csv")).reshape(-1, SATELLITES, 3):
        links: list[Link] = []
        for a, b in crosslinks.tolist():
            length = float(np.linalg.norm(positions[a] - positions[b]))
            links += [(a, b, length), (b, a, length)]
        for site, (place, up) in enumerate(zip(_sites[:, :3], _sites[:, 3:], strict=True)):
            ranges = np.linalg.norm(positions - place, axis=1)
            for seen in np.flatnonzero((positions - place) @ up >= sin_mask * ranges).tolist():
                length = float(ranges[seen])
                links += [(SENDERS[site], seen, length), (seen, RECEIVERS[site], length)]
        result.append(links)
    return result


def measure(solve: Callable[[], Iterable[Sequence[Sequence[float]]]], count: int) -> None:
    """Records the snapshots in a second of CPU time, and the lengths between sites in each."""
    lengths = [
        str(float(matrix[a][b]))
        for matrix in solve()
        for a in range(SITES)
        for b in range(a + 1, SITES)
    ]
    exchange.file("answer.csv").write_text("\n".join(["length_m", *lengths]).replace("inf", "nan"))
    rates = []
    for _ in range(exchange.RUNS):
        began = time.process_time()
        solve()
        rates.append(str(count / (time.process_time() - began)))
    exchange.file("rates.csv").write_text("\n".join(["rate", *rates]))
