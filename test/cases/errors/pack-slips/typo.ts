export default { name: 'a', templates: new URL('./', import.meta.url), plugin: [], plan: () => [] };
