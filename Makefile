PYTHON ?= python3

.PHONY: site test serve lint validate lowest fonts sky benchmark

site: .venv/installed
	.venv/bin/hanli build

serve: .venv/installed
	.venv/bin/hanli serve

test: .venv/installed-dev
	.venv/bin/pytest -n auto --dist worksteal

# ESLint needs npm. Its version 9 runs on the Node of Debian 12.
lint: .venv/installed-dev
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	npm install --silent --no-save --no-package-lock --ignore-scripts --prefix .venv/eslint eslint@9 @eslint/js@9 globals
	NODE_PATH=.venv/eslint/node_modules .venv/eslint/node_modules/.bin/eslint --config tools/eslint.config.cjs templates

# The Nu HTML checker, which needs Java and npm.
validate: site
	npm install --silent --no-save --no-package-lock --ignore-scripts --prefix .venv/vnu vnu-jar
	java -Xss4m -jar .venv/vnu/node_modules/vnu-jar/build/dist/vnu.jar --errors-only --skip-non-html _site

# The lowest versions that pyproject.toml admits must give the same site.
lowest: site
	.venv/bin/python tools/lowest_versions.py > .venv/lowest.txt
	.venv/bin/pip install --quiet --upgrade --target .venv/lowest --requirement .venv/lowest.txt
	PYTHONPATH=.venv/lowest .venv/bin/python -S -m builder build --out .venv/lowest-site
	diff --recursive --brief _site .venv/lowest-site

fonts: .venv/installed-dev
	.venv/bin/python tools/subset_fonts.py

sky: .venv/installed-dev
	.venv/bin/python -m tools.observe_sky

benchmark: .venv/installed
	.venv/bin/pip install --quiet --editable '.[benchmark]'
	.venv/bin/python -m tools.benchmark

.venv/bin/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "hanli needs Python 3.11 or later: run make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | .venv/bin/python
	.venv/bin/pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | .venv/bin/python
	.venv/bin/pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed
