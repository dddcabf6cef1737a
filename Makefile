PYTHON ?= python3
VENV := .venv
READY := $(VENV)/.ready
# Put the environment first, so that notebooks find its kernel.
RUN := PATH="$(CURDIR)/$(VENV)/bin:$$PATH"
# Wheels only: compiling Numba from source takes long, and mostly fails.
INSTALL := $(VENV)/bin/python -m pip install --quiet --only-binary=:all:
PYTEST := OMP_NUM_THREADS=1 pytest --numprocesses 2 --dist loadfile
LAB := $(VENV)/lab
LAB_FOLDER := book
WORKBOOK := workbook

.PHONY: book pdf lab workbook setup test browser chapters lint bench results pins clean

book: $(READY)
	$(RUN) jupyter-book build . -W -n --keep-going

pdf: $(READY)
	@command -v xelatex >/dev/null && command -v latexmk >/dev/null || { \
		echo "The PDF needs XeLaTeX and latexmk. See book/manual/running.md."; exit 1; }
	$(RUN) jupyter-book build . -W -n --keep-going --builder latex
	cd _build/latex && latexmk -pdfxe -silent -halt-on-error cleantech.tex || { \
		grep -A 6 '^!' cleantech.log; exit 1; }
	@! grep '^Missing character' _build/latex/cleantech.log
	@echo "The PDF is _build/latex/cleantech.pdf."

lab: $(LAB)/.ready
	$(RUN) python book/_ext/workbook.py
	mkdir -p $(LAB)/share/jupyter/lab/settings
	cp book/_ext/lab.json $(LAB)/share/jupyter/lab/settings/overrides.json
	$(RUN) JUPYTER_CONFIG_PATH="$(CURDIR)/book/_ext/lab" $(LAB)/bin/jupyter-lab --custom-css \
		--ServerApp.root_dir="$(LAB_FOLDER)" --LabApp.default_url=/lab/tree/0_start_here.md $(LAB_OPTIONS)

# Not under _build, where make clean would delete a student's work.
workbook: $(READY)
	@$(RUN) python book/_ext/workbook.py "$(WORKBOOK)"

# JupyterLab has an environment of its own, so that it moves no pin. Its kernel is the book's.
$(LAB)/.ready: | $(READY)
	$(VENV)/bin/python -m venv $(LAB)
	@echo "Installing JupyterLab."
	$(LAB)/bin/python -m pip install --quiet --no-compile --only-binary=:all: \
		"jupyterlab>=4,<5" "jupyterlab-myst>=2.4,<3"
	$(VENV)/bin/python -m ipykernel install --prefix $(LAB)
	touch $@

setup: $(READY)

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info < (3, 11) and sys.exit("Python 3.11 or later is needed. Try: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	@echo "Installing the pinned packages."
	@$(INSTALL) -r requirements.txt || { \
		echo "The pins did not install. Some have no wheels for Intel Macs or the newest Python."; \
		echo "Trying the version ranges in pyproject.toml."; \
		$(INSTALL) -e ".[book,dask,dev]"; } || { \
		echo "Those did not install either. Check the network, or delete $(VENV) and try an older"; \
		echo "Python: make PYTHON=python3.13"; \
		exit 1; }
	touch $@

test: $(READY)
	$(RUN) $(PYTEST)

browser: book
	$(RUN) $(PYTEST) -m browser --dist load

chapters: $(READY)
	$(RUN) $(PYTEST) -m chapters --dist worksteal

lint: $(READY)
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) mypy
	$(RUN) lint-imports --no-cache

bench: $(READY)
	$(RUN) OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 python tests/bench.py
	$(RUN) python tests/bench_tasks.py

# Two stores are remade at a time. An interrupted run goes on from its lists in $(DONE).
# ALL=1 adds the archived results, and keeps lists of its own.
ALL_FLAG := $(if $(filter 1,$(ALL)),--all)
DONE := _build/results$(ALL_FLAG)
ESTIMATES := $(DONE)/transition.fitting.stored_estimates
POLICIES := $(DONE)/transition.policy.stored_policies
CALIBRATIONS := $(DONE)/spillovers.firms.stored_calibrations
PLANS := $(DONE)/transition.studies.world
OPTIMA := $(DONE)/energy_supply.stored_optima
UNCERTAINTY := $(DONE)/transition.studies.uncertainty

results: $(READY)
	$(MAKE) -j 2 $(POLICIES) $(OPTIMA) $(if $(ALL_FLAG),$(UNCERTAINTY))
	rm -r $(DONE)

# One job makes the estimates and the policies that need them. The other makes the rest in turn.
$(POLICIES): $(ESTIMATES)
$(PLANS): $(CALIBRATIONS)
$(OPTIMA): $(PLANS)
$(UNCERTAINTY): $(ESTIMATES) $(OPTIMA)

$(DONE)/%:
	@$(RUN) OMP_NUM_THREADS=1 python -m cleantech.$* $(ALL_FLAG) --jobs 1 --done $@.txt
	@touch $@

pins:
	uv pip compile --quiet --universal --no-header --no-annotate --python-version 3.11 \
		--all-extras pyproject.toml --output-file requirements.txt
	echo "# If pip finds no wheel for a pin, run make setup, which falls back to ranges." >> requirements.txt
	printf -- "--only-binary=%s\n" llvmlite numba >> requirements.txt
	echo "-e ." >> requirements.txt

clean:
	rm -rf _build
