"""Keep every path of an earlier release working. Our own code uses none of them.

An old module is the new one under a second name, so that patches and pickles work through both.
"""

import importlib
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import CodeType, ModuleType
from typing import Any

#: Each old module or ``module:name``, and where it is now.
MOVED: dict[str, str] = {
    "arrays": "basics.arrays",
    "cells": "reading.cell_parsing",
    "comparison": "pages.comparison",
    "compiled": "basics.compiled",
    "convert": "reading.converters",
    "core.slips": "core.cautions",
    "errors": "basics.errors",
    "files": "basics.files",
    "notebook": "pages.notebook",
    "panels": "pages.public_panels",
    "plots": "core.plots",
    "published": "core.published",
    "reading.named_numbers": "reading.tables",
    "results": "core.base_result",
    "scenarios": "core.base_scenario",
    "schedules": "core.schedules",
    "scoreboard": "pages.scoreboard",
    "search": "core.search",
    "spillovers.appendix": "spillovers.estimator.appendix",
    "spillovers.calibration": "spillovers.firms.calibration",
    "spillovers.calibrations": "spillovers.firms.stored_calibrations",
    "spillovers.compustat": "spillovers.estimator.compustat",
    "spillovers.economy": "spillovers.firms.economy",
    "spillovers.equilibrium": "spillovers.firms.equilibrium",
    "spillovers.estimation": "spillovers.estimator.estimation",
    "spillovers.exhibits": "spillovers.estimator.printed_tables",
    "spillovers.experiments": "spillovers.firms.experiments",
    "spillovers.figures": "spillovers.firms.figures",
    "spillovers.histories": "spillovers.firms.histories",
    "spillovers.kernels": "spillovers.firms.kernels",
    "spillovers.regression": "spillovers.estimator.regression",
    "spillovers.result": "spillovers.firms.result",
    "spillovers.scenario": "spillovers.firms.scenario",
    "spillovers.simulation": "spillovers.estimator.simulated_panels",
    "spillovers.specification": "spillovers.estimator.specification",
    "spillovers.steps": "spillovers.estimator.three_steps",
    "stored": "core.store",
    "tables": "reading.tables",
    "transition.accounts": "transition.solver.accounts",
    "transition.audit": "transition.studies.audit",
    "transition.authors": "transition.studies.authors",
    "transition.carbon": "transition.fitting.carbon_fit",
    "transition.checks": "transition.studies.cross_checks",
    "transition.derive": "transition.fitting.summaries",
    "transition.economy": "transition.solver.constants",
    "transition.equilibrium": "transition.solver.equilibrium",
    "transition.estimates": "transition.fitting.stored_estimates",
    "transition.estimation": "transition.fitting.estimation",
    "transition.explorer": "transition.studies.explorer",
    "transition.findings": "transition.studies.findings",
    "transition.firms": "transition.fitting.firm_panel",
    "transition.initial": "transition.solver.initial",
    "transition.inputs": "transition.fitting.observed_data",
    "transition.optima": "transition.policy.stored_policies",
    "transition.optimization": "transition.policy.optimization",
    "transition.patents": "transition.fitting.patents",
    "transition.plain": "_retired.plain_solver",
    "transition.policies": "transition.policy.families",
    "transition.production": "transition.solver.production",
    "transition.simulated_moments": "transition.fitting.simulated_moments",
    "transition.solver.retired": "_retired.functions",
    "transition.studies.plain_solver": "_retired.plain_solver",
    "transition.sweeps": "transition.solver.sweeps",
    "transition.trials": "transition.policy.trials",
    "values": "reading.tables",
    "yamltext": "reading.yamltext",
    "batch.runner:TABLE": "batch.results_table",
    "batch.runner:table": "batch.results_table",
    "cli.options:given_in_vain": "cli.options:caution_on_unused_flags",
    "cli.options:set_in_vain": "cli.options:caution_on_unused_settings",
    "climate:GTC_PER_PPM": "climate.reservoirs",
    "climate:accumulate": "climate.reservoirs",
    "climate:equivalent_pulses": "climate.reservoirs",
    "climate:warming": "climate.reservoirs",
    "core.copies:handed_out": "core.copies:copied_property",
    "files:read_text": "reading.text",
    "spillovers.figures:densities": "spillovers.estimator.densities",
    "spillovers.figures:productivity": "spillovers.estimator.densities",
    "spillovers.result:equilibrium_of": "_retired.functions",
    "transition.accounts:carbon_stocks": "transition.solver.damages",
    "transition.policy.optimization:FAIR_TRIAL": "transition.policy._search",
    "transition.policy.optimization:FAR_BEHIND": "transition.policy._search",
    "transition.policy.optimization:SETTLED": "transition.policy._race",
    "transition.policy.optimization:WORTH_MORE_KNOTS": "transition.policy._global:NEGLIGIBLE_GAIN",
    "transition.report:cautions": "_retired.functions",
    "transition.result:ByTechnology": "transition.solver.solution",
    "transition.result:equilibrium_of": "_retired.functions",
    "transition.result:opening": "transition.fitting.simulated_moments",
    "transition.scenario:check_stable": "transition.steady_state",
    "transition.scenario:entry_yield": "transition.steady_state",
    "transition.scenario:steady_innovation": "transition.steady_state",
    "transition.solver.accounts:with_outset": "transition.solver.accounts:with_untaxed_baseline",
    "transition.studies.limits:LIMITS": "_retired.limits",
    "transition.studies.limits:STARTS": "_retired.limits",
    "transition.studies.limits:VARIANTS": "_retired.limits",
    "transition.studies.limits:after": "_retired.limits",
    "transition.studies.limits:describe": "_retired.limits",
    "transition.studies.limits:lowest_peak": "_retired.limits",
    "transition.studies.limits:table": "_retired.limits",
    "transition.studies.uncertainty:CASES": "_retired.uncertainty",
    "transition.studies.uncertainty:CLIMATE": "_retired.uncertainty",
    "transition.studies.uncertainty:FACTORS": "_retired.uncertainty",
    "transition.studies.uncertainty:POINTS": "_retired.uncertainty",
    "transition.studies.uncertainty:RANGES": "_retired.uncertainty",
    "transition.studies.uncertainty:Study": "_retired.uncertainty",
    "transition.studies.uncertainty:load": "_retired.uncertainty",
    "transition.studies.uncertainty:remake": "_retired.uncertainty",
    "transition.studies.uncertainty:searches": "_retired.uncertainty",
    "transition.studies.uncertainty:sobol": "_retired.uncertainty",
    "transition.solver.iteration:CHOSEN": "transition.solver.iteration:EXTRAPOLATE_BELOW",
    "transition.sweeps:UNSETTLED": "transition.solver.iteration",
    "transition.sweeps:leap_chances": "_retired.functions",
    "transition.sweeps:settle": "_retired.functions",
}


def _today(path: str) -> str:
    return f"cleantech.{MOVED.get(path, path)}".rstrip(".")


def _left_behind() -> dict[str, dict[str, str]]:
    """Return, for each of today's modules, the attributes that it lost and their keys."""
    lost: dict[str, dict[str, str]] = {}
    for key in MOVED:
        owner, _, name = key.rpartition(":" if ":" in key else ".")
        lost.setdefault(_today(owner), {})[name] = key
    return lost


_LOST = _left_behind()


def _forward(module: ModuleType) -> None:
    """Let a module find the names and submodules that it used to have, beside its lazy ones."""
    own = vars(module).get("__getattr__")

    def find(name: str) -> Any:
        if name == "__all__":  # which a star import asks for, if the module states none
            return [n for n in (*vars(module), *_LOST[module.__name__]) if not n.startswith("_")]
        if (key := _LOST[module.__name__].get(name)) is None:
            if own is not None:
                return own(name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
        path, _, new_name = _today(key).partition(":")
        home = importlib.import_module(path)
        return getattr(home, new_name or name) if ":" in key else home

    vars(module)["__getattr__"] = find


class _Forwarding(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _forward(module)


class _Alias(SourceFileLoader):
    """Its `name` and `path` are the new module's, whose code ``python -m`` then runs."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(self.name)

    def get_code(self, fullname: str) -> CodeType | None:
        return super().get_code(self.name)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name.startswith("cleantech.") and (old := name.removeprefix("cleantech.")) in MOVED:
            package = importlib.import_module(_today(old).rpartition(".")[0])
            new = PathFinder.find_spec(_today(old), package.__path__)
            assert new and new.origin
            return ModuleSpec(name, _Alias(new.name, new.origin), origin=new.origin)
        if name in _LOST and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _Forwarding(name, spec.origin)
            return spec
        return None


def install() -> None:
    """Start answering to the old paths."""
    sys.meta_path.insert(0, _Finder())
    _forward(sys.modules["cleantech"])
