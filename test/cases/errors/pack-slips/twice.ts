export default { name: 'b', templates: new URL('./', import.meta.url), plan: () => [1, 2].map(() => ({ path: 'x', template: 'x' })) };
