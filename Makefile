# Only the distribution's own Python imports qgis; the first python3 on PATH may be another.
SYSTEM_PYTHON ?= /usr/bin/python3
PYTHON := .venv/bin/python
SOURCE := __init__.py plugin.py algorithms core scripts
PACKAGE := build/lint/risk_allocation
DEBIAN_SUITE ?= testing
RUN_PACKAGES := qgis qgis-providers python3-qgis python3-numpy python3-scipy python3-shapely \
	fonts-dejavu-core
TEST_PACKAGES := $(RUN_PACKAGES) git python3-venv python3-pip python3-setuptools python3-wheel \
	postgresql postgresql-postgis xvfb xauth chromium chromium-driver
# The older macOS installer's, but for its SciPy 1.5.1, of which there is no build for Python 3.9.
OLDEST_PACKAGES := python=3.9 numpy=1.20.1 scipy=1.5.2 shapely=1.7.1
LTR_PACKAGES := qgis=3.44 scipy shapely

export QT_QPA_PLATFORM := offscreen

.PHONY: demo test lint test-oldest test-ltr test-newest bench evidence reference pictures zip translations setup

demo:
	@scripts/apt-install $(RUN_PACKAGES)
	@$(SYSTEM_PYTHON) -m scripts.demo

test: lint
	$(PYTHON) -m pytest -n auto $(ARGS)

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m flake8 --select=QGS --extend-ignore=QGS105 plugin.py algorithms
	$(PYTHON) -m bandit -q -r __init__.py plugin.py algorithms core
	@# These tools take the package's name from its folder, and the checkout's can be anything.
	@mkdir -p $(PACKAGE) && ln -sfn $(addprefix ../../../,$(SOURCE)) $(PACKAGE)
	PYTHONPATH=$(dir $(PACKAGE)) .venv/bin/lint-imports --no-cache --no-logo
	MYPYPATH=$(dir $(PACKAGE)) $(PYTHON) -m mypy -m risk_allocation.plugin -p risk_allocation.core \
		-p risk_allocation.algorithms -p risk_allocation.scripts

test-oldest:
	scripts/test-conda "$(OLDEST_PACKAGES)" "" tests/core $(ARGS)

test-ltr:
	@scripts/apt-install git postgresql postgresql-postgis xvfb xauth chromium chromium-driver
	scripts/test-conda "$(LTR_PACKAGES)" "pytest-qgis pytest-xdist setuptools" $(ARGS)

test-newest: setup
	scripts/test-newest $(DEBIAN_SUITE) "$(TEST_PACKAGES)" $(ARGS)

bench: setup
	@scripts/apt-install r-cran-spatstat
	$(PYTHON) -m scripts.bench $(ARGS)

evidence:
	@scripts/apt-install $(RUN_PACKAGES)
	@$(SYSTEM_PYTHON) -m scripts.evidence $(ARGS)

reference:
	@scripts/apt-install $(RUN_PACKAGES)
	@$(SYSTEM_PYTHON) -m scripts.reference

pictures:
	@scripts/apt-install $(RUN_PACKAGES) xvfb xauth chromium poppler-utils pngquant
	@$(SYSTEM_PYTHON) -m scripts.pictures $(ARGS)

zip:
	@python3 -m scripts.package

translations:
	@python3 -m scripts.translations $(or $(ARGS),update)

setup:
	@scripts/apt-install $(TEST_PACKAGES)
	@cmp -s requirements-dev.txt .venv/requirements-dev.txt || { \
		$(SYSTEM_PYTHON) -m venv --system-site-packages .venv && \
		$(PYTHON) -m pip install -q -r requirements-dev.txt && \
		cp requirements-dev.txt .venv; }
