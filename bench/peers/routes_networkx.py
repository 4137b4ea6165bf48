"""Routes between all sites by NetworkX's Dijkstra, from each site in turn."""

import math

import networkx
import snapshots

graphs = []
for links in snapshots.graphs():
    graphs.append(networkx.DiGraph())
    graphs[-1].add_nodes_from(range(snapshots.NODES))
    graphs[-1].add_weighted_edges_from(links)


def lengths_from(snapshot: int, sender: int) -> list[float]:
    lengths = networkx.single_source_dijkstra_path_length(graphs[snapshot], sender)
    return [lengths.get(receiver, math.inf) for receiver in snapshots.RECEIVERS]


snapshots.measure(
    lambda: [
        [lengths_from(snapshot, sender) for sender in snapshots.SENDERS[:-1]]
        for snapshot in range(len(graphs))
    ],
    len(graphs),
)
