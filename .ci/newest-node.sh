# Sourced by .ci/run. It repeats the quick tests and the demo on the newest Node that conda-forge has.

node_home=$scratch/node

install_newest_node() {
  command -v micromamba >/dev/null &&
    micromamba create --quiet --yes --prefix "$node_home" --channel conda-forge nodejs >/dev/null
}

# Neither loads a native addon, so both can use the packages that were installed for the machine's own Node.
test_on_newest_node() (
  export PATH=$node_home/bin:$PATH
  echo "The quick tests and the demo on Node $(node --version)"
  npx vitest run --config vitest.quick.config.ts --reporter dot
  npm run demo --workspace examples/shop
)
