export default { name: 'planless', templates: new URL('./a/', import.meta.url), plan() {} };
