# Sourced by .ci/run. Some tests run generated Python, so this installs a throwaway one from conda-forge.
# Where it cannot be installed, those tests say that they are skipped.

python_home=$scratch/python

# Fails if there is nothing to use: a Python is named already, or none can be installed.
install_python() {
  [ -z "${TEST_PYTHON:-}" ] && command -v micromamba >/dev/null &&
    micromamba create --quiet --yes --prefix "$python_home" --channel conda-forge \
      python 'sqlalchemy=2' psycopg pymysql pyyaml >/dev/null
}
