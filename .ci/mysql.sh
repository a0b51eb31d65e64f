# Sourced by .ci/run. Drizzle's nested queries need a real MySQL, so this starts a throwaway one from
# conda-forge and sets TEST_MYSQL_URL. Where it cannot be installed, those tests say that they are skipped.

mysql_home=$scratch/mysql
mysql_pid=

# Fails if there is nothing to start: a server is named already, or none can be installed.
install_mysql() {
  [ -z "${TEST_MYSQL_URL:-}" ] && command -v micromamba >/dev/null &&
    micromamba create --quiet --yes --prefix "$mysql_home/env" --channel conda-forge 'mysql-server=8' >/dev/null
}

start_mysql() {
  local log=$mysql_home/log.err port
  local server=("$mysql_home/env/bin/mysqld" --no-defaults "--user=$(id -un)" "--datadir=$mysql_home/data" "--log-error=$log"
    --innodb-flush-method=nosync --innodb-doublewrite=OFF)
  "${server[@]}" --initialize-insecure
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => s.close(console.log(String(s.address().port))))')
  "${server[@]}" "--port=$port" --bind-address=127.0.0.1 "--socket=$mysql_home/socket" --mysqlx=OFF \
    --skip-log-bin --innodb-flush-log-at-trx-commit=0 --performance-schema=OFF &
  mysql_pid=$!
  for _ in $(seq 60); do
    if grep -q "ready for connections.*port: $port" "$log"; then
      export TEST_MYSQL_URL=mysql://root@127.0.0.1:$port
      return
    fi
    sleep 1
  done
  cat "$log" >&2
  echo 'MySQL is installed, but did not start.' >&2
  return 1
}

stop_mysql() {
  [ -z "$mysql_pid" ] || kill "$mysql_pid" || true
}
