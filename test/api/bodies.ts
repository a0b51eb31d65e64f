// Bodies for the models of cases/api, each with whether it passes.
const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';

/** By field of `Pet`: the values that pass, and those that are refused. */
const VALUES = {
  name: [
    ['ab', 'abcd', '😀😀😀😀', '❤️'],
    ['a', 'abcde', '😀', '❤️❤️❤️', 'a\0', null],
  ],
  code: [
    ['A1😀', 'ABC1x', null],
    ['a1x', 'Abx', 'ABCD1x'],
  ],
  site: [
    ['https://example.com', 'http://localhost:3000', 'mailto:a@example.com'],
    ['example.com', ''],
  ],
  tracker: [
    [UUID, UUID.toUpperCase()],
    [UUID.replace('-4', '-0'), 'nope'],
  ],
  chip: [[UUID, UUID.replace('-4', '-0')], ['nope']],
  age: [
    [0, 30],
    [-1, 31, null],
  ],
  legs: [
    [32767, -32768, null],
    [32768, -32769],
  ],
  weight: [[0.5, 1e30], [0.4999]],
  steps: [
    ['9007199254740993', '-9223372036854775808'],
    ['9007199254740994', '-9223372036854775809'],
  ],
  price: [
    ['10.000000000000000001', '-0.1', '0', '9.99'],
    ['10.000000000000000002', '-0.10000000000000000001', '100'],
  ],
  fee: [
    ['99.99', '-99.99'],
    ['100', '99.995'],
  ],
  bornAt: [['2024-02-29T10:00:00.000Z'], ['0000-01-01T00:00:00.000Z']],
  notes: [[{ a: [1, 'b'] }], [{ a: ['\0'] }]],
  tricks: [
    [[], ['sit', '😀😀😀']],
    [['sit', 'stay'], ['\0'], null],
  ],
};

export const PET_BODIES = Object.entries(VALUES).flatMap(([field, [passing, refused]]) => [
  ...passing.map((value) => [{ [field]: value }, true]),
  ...refused.map((value) => [{ [field]: value }, false]),
]);

export const OWNER_BODIES = [
  [{ email: "o'neil+a@example.com", password: '12345678' }, true],
  [{ email: 'a@example.com', password: '1234567' }, false],
  [{ email: 'é@example.com' }, false],
  [{ email: `${'a'.repeat(60)}@example.com` }, false],
];
