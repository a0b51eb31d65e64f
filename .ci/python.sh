# Sourced by .ci/run, after mysql.sh. Some tests run generated Python, so this installs a throwaway one from
# conda-forge and sets TEST_PYTHON. Where it cannot be installed, those tests say that they are skipped.

# The trap in mysql.sh removes this folder with its own.
python_home=${mysql_home:-$(mktemp -d)}/python

install_python() {
  command -v micromamba >/dev/null &&
    micromamba create --quiet --yes --prefix "$python_home" --channel conda-forge \
      python 'sqlalchemy=2' psycopg pymysql pyyaml >/dev/null
}

if [ -z "${TEST_PYTHON:-}" ] && install_python; then
  export TEST_PYTHON=$python_home/bin/python
fi
