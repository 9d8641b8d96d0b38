"""Times pyformlang's conversion of the grammar on standard input. Building its objects is not timed."""

import json
import statistics
import sys
import time

from pyformlang.cfg import CFG, Production, Terminal, Variable


def symbol(data: dict) -> Variable | Terminal:
    # pyformlang takes a variable and a terminal of one name for the same symbol.
    return Variable(data["name"]) if data["kind"] == "variable" else Terminal("'" + data["name"])


grammar = json.load(sys.stdin.buffer)
times = []
for _ in range(5):
    rules = {Production(Variable(rule["head"]), [symbol(data) for data in rule["body"]]) for rule in grammar["rules"]}
    fresh = CFG(start_symbol=Variable(grammar["start"]), productions=rules)
    began = time.perf_counter()
    result = fresh.to_normal_form()
    times.append((time.perf_counter() - began) * 1000)
print(json.dumps({"answer": len(result.productions), "ms": statistics.median(times)}))
