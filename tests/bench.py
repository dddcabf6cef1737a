"""Time this tree against the last release, turn by turn: half of ``make bench``.

Name some of the `TASKS`, ``start`` or ``equations``, to run only those. ``book`` and ``tests`` run
only when they are named.
"""

import io
import os
import platform
import resource
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
YARDSTICK = "69c3f8c"
PLAIN_SOLVER = "35284cb"  # the last commit that had one of its own
#: How many times faster than the authors' program the yardstick was, on one machine.
AHEAD_OF_THE_AUTHORS = {"baseline": 626, "laissez_faire": 409}
#: The turns that each tree takes. The searches on all cores are timed by the clock.
TASKS = {"baseline": 15, "laissez_faire": 15, "random": 50, "estimate": 1}
TASKS |= dict.fromkeys(("optimize", "limit", "optimize_all_cores", "limit_all_cores"), 1)
NUMBA_ALONE = "import numba\n@numba.njit(cache=True)\ndef one(x):\n    return x + 1\none(1.0)\n"


def seconds(work, repeats):
    """Return the median CPU time of a call."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return statistics.median(times)


def peak_megabytes():
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / per_megabyte


def serve():
    """Do each task that is asked for, with whichever library is on the path."""
    import numpy as np

    from cleantech import transition
    from cleantech.transition import Scenario

    policies = np.random.default_rng(0).uniform(0, [6, 0.9, 150], (50, 10, 3))
    names = "step_size research_productivity incumbent_fixed_cost entrant_fixed_cost reserves"
    pairs = zip([*names.split(), "extraction_cost"], [1.3, 0.7] * 3, strict=True)
    far = Scenario(**{name: getattr(Scenario, name) * factor for name, factor in pairs})
    late = Scenario(climate="fair", temperature_damage=0.003467, delay=18, surprise=True)
    transition.moments(Scenario(), panels=1), transition.solve(late)  # compiles
    for line in sys.stdin:
        task, turn = line.split()
        jobs, clock = (None, time.perf_counter) if "cores" in task else (1, time.process_time)
        start, note = clock(), ""
        if task == "random":
            for steps, subsidy, delay in policies[int(turn)]:
                _ = transition.solve(
                    Scenario(tax_steps=steps, subsidy=subsidy, delay=delay)
                ).welfare
        elif task.startswith(("optimize", "limit")):
            economy, limit = (late, 2) if "limit" in task else (Scenario(), None)
            best = transition.optimize(economy, max_warming=limit, jobs=jobs)
            note = f"welfare {best.welfare:.5f} after {best.evaluations:,} policies"
        elif task == "estimate":
            found = transition.estimate(far, jobs=1)
            note = f"objective {found.moments.objective:.5f} after {found.evaluations:,} tries"
        spent = (clock() - start) / (10 if task == "random" else 1)
        if task in AHEAD_OF_THE_AUTHORS:
            scenario, repeats = Scenario.published(task), 21 if task == "baseline" else 3
            spent = seconds(lambda s=scenario: transition.solve(s).welfare, repeats)
        print(spent, note, flush=True)


def unpack(commit=YARDSTICK):
    """Return a commit's folder, or None where there is no history to take it from."""
    folder = ROOT / "_build" / commit
    if not (folder / "tests").is_dir():
        command = ["git", "-C", ROOT, "archive", commit]
        archive = shutil.which("git") and subprocess.run(command, capture_output=True).stdout
        if not archive:
            return None
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
    return folder


def environment(tree, **more):
    return os.environ | {"PYTHONPATH": str(tree / "lib")} | more


def compare(trees, tasks):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    command = [sys.executable, __file__, "--serve"]
    with ExitStack() as stack:
        workers = [
            stack.enter_context(subprocess.Popen(command, env=environment(tree), **pipes))
            for tree in trees
        ]

        def ask(worker, task, turn):
            print(task, turn, file=worker.stdin, flush=True)
            spent, _, note = worker.stdout.readline().partition(" ")
            return float(spent), note.strip()

        print(f"{'':<19}{'now':>12}{YARDSTICK:>12}{'ratio':>7}")
        for task in tasks:
            turns = range(TASKS[task])
            answers = [[ask(worker, task, turn) for worker in workers] for turn in turns]
            middle = statistics.mean if task == "random" else statistics.median
            times = [middle(spent for spent, _ in tree) for tree in zip(*answers, strict=True)]
            line = f"{task:<19}" + "".join(f"{1000 * spent:9,.1f} ms" for spent in times)
            if len(times) == 2:
                ratio = times[1] / times[0]
                line += f"{ratio:7.2f}"
                if task in AHEAD_OF_THE_AUTHORS:
                    line += f"; implies {ratio * AHEAD_OF_THE_AUTHORS[task]:,.0f} times the authors"
            print(line, *(note for _, note in answers[-1] if note), sep="\n    ", flush=True)


def plain():
    """Print the CPU time of `baseline` by the library's readable solver, and by its fast one."""
    from cleantech import transition
    from cleantech.transition.studies import plain_solver

    baseline = transition.Scenario.published("baseline")
    times = []
    for solve, repeats in ((plain_solver.solve, 3), (transition.solve, 101)):
        solve(baseline)
        times.append(seconds(lambda solve=solve: solve(baseline).welfare, repeats))
    print(*times)


def equations(trees):
    """Time `Equations` against the plain solver that it replaced, and an optimum under it."""
    from cleantech import transition

    trees = [ROOT, *filter(None, [unpack(PLAIN_SOLVER)])]
    command = [sys.executable, __file__, "--plain"]
    turns = [
        [subprocess.check_output(command, env=environment(tree)).split() for tree in trees]
        for _ in range(3)
    ]
    for place, name in enumerate(["through Equations", "by the fast solver"]):
        now, *then = (min(float(turn[k][place]) for turn in turns) for k in range(len(trees)))
        ratio = f", {then[0] / now:.2f} times as fast as in {PLAIN_SOLVER}" if then else ""
        print(f"baseline {name}: {1000 * now:.1f} ms{ratio}")
    faster = transition.Equations(productivity=lambda _, gaps: [[1.1, 1]] * len(gaps))
    began = time.perf_counter()
    best = transition.optimize(transition.Scenario(), method="local", equations=faster)
    print(
        f"a local optimum under it: {time.perf_counter() - began:.0f} s, {best.evaluations} tries"
    )


def on_the_clock(command, **options):
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, **options)
    return time.perf_counter() - start


def start(trees):
    solve = [sys.executable, "-m", "cleantech", "solve", "baseline"]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "alone.py").write_text(NUMBA_ALONE)
        runs = [(solve, environment(t, NUMBA_CACHE_DIR=folder)) for t in trees]
        runs.append(([sys.executable, f"{folder}/alone.py"], os.environ))
        first, *later = [[on_the_clock(c, env=env) for c, env in runs] for _ in range(8)]
    ours, *_, floor = map(statistics.median, zip(*later, strict=True))
    print(f"\ncleantech solve baseline: {ours:.2f} s, {ours / floor:.2f} times Numba's own start")
    print(f"its first run: {first[0]:.1f} s", *(f"{YARDSTICK}: {t:.1f} s" for t in first[1:-1]))


def book(trees):
    for tree in trees:
        with tempfile.TemporaryDirectory() as folder:
            command = ["jupyter-book", "build", ".", "--path-output", folder]
            spent = on_the_clock(command, cwd=tree, env=environment(tree, NUMBA_CACHE_DIR=folder))
        print(f"a cold build of {tree.name}: {spent:.0f} s", flush=True)


def tests(trees):
    for tree in trees:
        before, command = os.times(), [sys.executable, "-m", "pytest", "--numprocesses", "2"]
        on_the_clock([*command, "--dist", "loadfile"], cwd=tree, env=environment(tree))
        spent = sum(os.times()[2:4]) - sum(before[2:4])
        print(f"the tests of {tree.name}: {spent:.0f} s of CPU", flush=True)


def main(names):
    print(f"Python {platform.python_version()} on {platform.machine()}\n")
    trees = [ROOT, *filter(None, [unpack()])]
    if len(trees) == 1:
        print(f"There is no git history with {YARDSTICK} here, so there are no ratios.\n")
    if tasks := [name for name in names if name in TASKS]:
        compare(trees, tasks)
    for whole in (start, equations, book, tests):
        if whole.__name__ in names:
            whole(trees)


if __name__ == "__main__":
    if sys.argv[1:] == ["--serve"]:
        serve()
    elif sys.argv[1:] == ["--plain"]:
        plain()
    else:
        main(sys.argv[1:] or [*TASKS, "start", "equations"])
