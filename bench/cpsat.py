"""Solves the first objective level of a plain shop with CP-SAT. Reads what cpsat.js sends.

Prints the solver's log, then one line of JSON. A shop with a rule that is not stated here is declined, since
leaving the rule out would give CP-SAT an easier problem.
"""

import itertools
import json
import math
import sys

from pyjobshop import Model

NOT_STATED = 3
MODE_FIELDS = {"duration", "needs"}
WEIGHTS = {"makespan": "weight_makespan", "tardiness": "weight_total_tardiness", "tardyJobs": "weight_tardy_jobs"}


def require(holds: bool, rule: str) -> None:
    if not holds:
        print(f"Not stated for CP-SAT: {rule}", file=sys.stderr)
        sys.exit(NOT_STATED)


def only(item: dict, fields: set[str]) -> None:
    others = item.keys() - fields - {"id", "name", "meta"}
    require(not others, ", ".join(sorted(others)))


def whole(value: object) -> int:
    require(isinstance(value, int) and value >= 0, f"{value!r}, which is not a whole number from 0 up")
    return value


def add_resources(model: Model, problem: dict) -> dict:
    resources = {}
    for resource in problem["resources"]:
        only(resource, {"units", "capacity"})
        size = whole(resource.get("capacity", resource.get("units", 1)))
        is_machine = size == 1 and "capacity" not in resource
        resources[resource["id"]] = model.add_machine() if is_machine else model.add_renewable(size)
    return resources


def add_modes(model: Model, task, mode: dict, resources: dict) -> None:
    """Adds one mode for each way to meet the needs."""
    ways = []
    for need in mode.get("needs", []):
        need = {"anyOf": [need]} if isinstance(need, str) else need
        only(need, {"anyOf", "count"})
        names, count = need.get("anyOf", []), need.get("count", 1)
        require(len(names) == 1 or (len(names) > 1 and count == 1), "a count over several resources")
        ways.append([(name, count) for name in names])
    for way in itertools.product(*ways):
        require(len(dict(way)) == len(way), "one resource for two needs")
        held = [resources[name] for name, _ in way]
        demands = [count if hasattr(resource, "capacity") else 0 for resource, (_, count) in zip(held, way)]
        model.add_mode(task, held, whole(mode.get("duration", 0)), demands)


def add_job(model: Model, job: dict, resources: dict) -> None:
    only(job, {"operations", "release", "due", "weight"})
    due = whole(job["due"]) if "due" in job else None
    added = model.add_job(whole(job.get("weight", 1)), whole(job.get("release", 0)), due_date=due)
    tasks = {operation["id"]: model.add_task(added) for operation in job["operations"]}
    previous = []
    for operation in job["operations"]:
        only(operation, MODE_FIELDS | {"modes", "after"})
        for mode in operation.get("modes", []):
            only(mode, MODE_FIELDS)
        for mode in operation.get("modes", [operation]):
            add_modes(model, tasks[operation["id"]], mode, resources)
        for link in operation.get("after", previous):
            require(isinstance(link, str), "links with a type or a lag")
            model.add_end_before_start(tasks[link], tasks[operation["id"]])
        previous = [operation["id"]]


def state(problem: dict) -> Model:
    only(problem, {"format", "timeUnit", "resources", "jobs", "objective"})
    has_due = ["due" in job for job in problem["jobs"]]
    level = problem.get("objective", ["tardiness" if any(has_due) else "makespan"])[0]
    require(isinstance(level, str) and level in WEIGHTS, f"the objective {level}")
    require(level == "makespan" or all(has_due), "jobs without a due date")
    model = Model()
    resources = add_resources(model, problem)
    for job in problem["jobs"]:
        add_job(model, job, resources)
    model.set_objective(**{WEIGHTS[level]: 1})
    return model


if __name__ == "__main__":
    order = json.load(sys.stdin)
    result = state(order["problem"]).solve(
        time_limit=order["timeLimit"], num_workers=order["workers"], random_seed=order["seed"], display=True
    )
    value = result.objective if math.isfinite(result.objective) else None
    print(json.dumps({"value": value, "seconds": result.runtime}))
