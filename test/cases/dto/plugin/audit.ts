import { BaseGenerator, DTO_READ_ONLY, File, ImportType, isEntityHidden, Model } from 'prisma-emit/dto';

export class AuditGenerator extends BaseGenerator {
  filePrefix = '';
  fileSuffix = '.audit';
  classPrefix = '';
  classSuffix = 'Audit';

  async beforeAll(models: Model[]): Promise<void> {
    for (const model of models) {
      if (!this.hasAnnotation(model, 'Audited')) continue;
      model.fields.find((field) => field.name === 'name')?.annotations.push({ name: DTO_READ_ONLY, params: [] });
    }
  }

  async generate(): Promise<File[]> {
    return this.models
      .filter((model) => this.hasAnnotation(model, 'Audited'))
      .map((model) => {
        const path = this.getPath(model);
        const fields = model.fields.filter((field) => !isEntityHidden(field) && field.kind !== 'object');
        return { path, content: this.getTemplate({ model: { ...model, fields }, classValidator: false, outputPath: path }) };
      });
  }

  async afterAll(files: File[]): Promise<File[] | void> {
    const path = `${this.config.output}/audited.ts`;
    const imports: ImportType[] = [];
    const lines = this.models.flatMap((model) => {
      const params = this.getAnnotation(model, 'Audited')?.params;
      if (!params) return [];
      this.addImport(imports, { from: this.getImportPath(model, path), destruct: [`${model.name}Audit`] });
      return `  ${this.getModelName(model.name)}: [${model.name}Audit, ${JSON.stringify(params)}],`;
    });
    const count = files.filter((file) => file.path.endsWith('.audit.ts')).length;
    const content = `${this.formatImports(imports, path)}\n\nexport const COUNT = ${count};\nexport const AUDITED = {\n${lines.join('\n')}\n};\n`;
    return [{ path, content }];
  }
}
