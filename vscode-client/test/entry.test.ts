import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readingsOf } from '../src/core/entry';

const TYPES = [
  { value: 'listOfMaps', name: 'seznam map' },
  { value: 'map', name: 'mapa' },
  { value: 'frontCover', name: 'přední desky' },
  { value: 'backCover', name: 'zadní desky' },
  { value: 'index', name: 'rejstřík' },
];

test('Enter takes the likeliest reading of a text', () => {
  const expected = {
    '12': 'label 12',
    ' [1a] ': 'label [1a]',
    li: 'label li',
    xii: 'label xii',
    rejstr: 'type index',
    REJSTŘ: 'type index',
    map: 'type map',
    'zad des': 'type backCover',
    'sez m': 'type listOfMaps',
    frontc: 'type frontCover',
  };
  for (const [typed, reading] of Object.entries(expected)) {
    const [first] = readingsOf(typed, TYPES);
    assert.equal(`${first?.kind ?? ''} ${first?.value ?? ''}`, reading, typed);
  }
});

test('any text can be a label, and no text lists every type', () => {
  assert.deepEqual(
    readingsOf('desky', TYPES).map(({ value }) => value),
    ['frontCover', 'backCover', 'desky'],
  );
  assert.equal(readingsOf('', TYPES).length, TYPES.length);
});
