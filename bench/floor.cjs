// A generator that does nothing. With BENCH_RECORD set, it keeps the request that Prisma sent.
require('@prisma/generator-helper').generatorHandler({
  onManifest: () => ({ prettyName: 'floor', defaultOutput: 'generated' }),
  async onGenerate({ dmmf, ...rest }) {
    const path = process.env.BENCH_RECORD;
    if (!path) return;
    require('node:fs').writeFileSync(`${path}.dmmf`, JSON.stringify(dmmf));
    require('node:fs').writeFileSync(path, JSON.stringify(rest));
  },
});
