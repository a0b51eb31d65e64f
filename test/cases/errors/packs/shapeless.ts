export default { name: 'a', templates: './templates', plan: () => [] };
