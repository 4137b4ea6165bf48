"""Routes between all sites by SciPy's compiled Dijkstra, in one call for each snapshot."""

import snapshots
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

graphs = []
for links in snapshots.graphs():
    starts, ends, lengths = zip(*links, strict=True)
    graphs.append(csr_array((lengths, (starts, ends)), shape=(snapshots.NODES, snapshots.NODES)))

snapshots.measure(
    lambda: [
        dijkstra(graph, indices=snapshots.SENDERS[:-1])[:, snapshots.RECEIVERS.start :]
        for graph in graphs
    ],
    len(graphs),
)
