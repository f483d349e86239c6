"""Orders a graph with igraph's feedback arc set. Usage: igraph_order.py GRAPH.json ip|eades"""
import json
import sys
import time

import igraph

with open(sys.argv[1], encoding="utf-8") as file:
    size, arcs, weights = json.load(file)
graph = igraph.Graph(n=size, edges=arcs, directed=True)
started = time.perf_counter()
graph.delete_edges(graph.feedback_arc_set(weights=weights, method=sys.argv[2]))
order = graph.topological_sorting()
print(json.dumps({"order": order, "seconds": time.perf_counter() - started}))
