export default { name: 'lost', templates: new URL('./a/docs/', import.meta.url), plan: () => [{ path: 'c', template: 'a.text' }] };
