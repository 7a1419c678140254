import { expect, test } from 'vitest';
import { FAMILY_IDS } from '../api/model-family';
import { translate } from '../i18n/translate';
import { refusalOf } from '../testing/model-data';
import { families, familyOf } from './registry';
import { parseSettings, resolveSettings } from './settings';

test('assignments are typed, in any letter case, and the last one stands', () => {
  const given = [
    'forest.trees=5',
    'Boosting.EARLYSTOPPING=False',
    'logistic.C=1e-2',
    'logistic.penalty=L1',
    'forest.trees=128',
  ];
  expect(parseSettings(given)).toEqual({
    forest: { trees: 128 },
    boosting: { earlyStopping: false },
    logistic: { c: 0.01, penalty: 'l1' },
  });
  expect(resolveSettings(familyOf('bayes'), { bins: '5' })).toEqual({ numbers: 'bins', bins: 5, smoothing: 20 });
});

test.each([
  ['trees=5', 'setting.notAnAssignment'],
  ['forest.trees', 'setting.notAnAssignment'],
  ['__proto__.x=1', 'model.unknownFamily'],
  ['forest.constructor=1', 'setting.unknown'],
  ['forest.trees=1.5', 'setting.notAnInteger'],
  ['forest.trees=0', 'setting.notAnInteger'],
  ['logistic.c=', 'setting.notANumber'],
  ['logistic.c=NaN', 'setting.notANumber'],
  ['logistic.penalty=l3', 'setting.notAChoice'],
  ['boosting.earlyStopping=maybe', 'setting.notAChoice'],
])('%s is refused', (assignment, key) => {
  expect(refusalOf(() => parseSettings([assignment])).key).toBe(key);
});

test('every family is registered, and accepts its own defaults and the ends of its search ranges', () => {
  expect(families.map(({ id }) => id)).toEqual(FAMILY_IDS);
  for (const family of families) {
    for (const { key, search, default: usual } of family.settings) {
      for (const value of search ? [usual, search.min, search.max] : [usual])
        expect(resolveSettings(family, { [key]: value })[key]).toBe(value);
    }
  }
});

test('docs/model-settings.md is the registry (run vitest with -u to write it anew)', async () => {
  const valuesOf = (setting) => {
    if (setting.type === 'choice') return setting.choices.map(({ value }) => `\`${value}\``).join(', ');
    if (setting.type === 'boolean') return '`true`, `false`';
    return setting.type === 'text' ? 'text' : `${setting.min} to ${setting.max}`;
  };
  const sections = families.map(({ id, settings }) => {
    const rows = settings.map((setting) => {
      const { key, search, label, help } = setting;
      const about = `${translate(label, 'en')}. ${translate(help, 'en')}`;
      return `| \`${id}.${key}\` | ${setting.default} | ${valuesOf(setting)} | ${search ? `${search.min} to ${search.max}` : ''} | ${about} |`;
    });
    const head = '| Setting | Default | Values | Tune searches | Meaning |\n| --- | --- | --- | --- | --- |';
    return `## ${translate({ key: `family.${id}` }, 'en')}\n\n${head}\n${rows.join('\n')}\n`;
  });
  const opening =
    '# Model settings\n\nGive any of these as `--set NAME=VALUE`, or change it in the Models tab. [Models](models.md) describes the methods.\nThis page is written from the registry by `npx vitest run src-main/models/settings.test.ts -u`.\n';
  const { format } = await import('prettier');
  await expect(await format([opening, ...sections].join('\n'), { parser: 'markdown' })).toMatchFileSnapshot(
    '../../docs/model-settings.md',
  );
});
