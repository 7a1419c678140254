import { UserError } from '../api/errors';
import type { FamilyId, Setting, Settings, SettingValue } from '../api/model-family';
import type { Family } from './family';
import { familyOf } from './registry';

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

function settingOf({ id, settings }: Family, key: string): Setting {
  const setting = settings.find((known) => known.key.toLowerCase() === key.toLowerCase());
  if (!setting) throw new UserError('setting.unknown', { family: id, key, known: settings.map((known) => known.key) });
  return setting;
}

function checkValue(family: Family, setting: Setting, given: SettingValue): SettingValue {
  const text = String(given).trim();
  const about = { setting: `${family.id}.${setting.key}`, value: text };
  if (setting.type === 'text') return text;
  if (setting.type === 'boolean') {
    const value = BOOLEANS.get(text.toLowerCase());
    if (value === undefined) throw new UserError('setting.notAChoice', { ...about, choices: [...BOOLEANS.keys()] });
    return value;
  }
  if (setting.type === 'choice') {
    const choices = setting.choices.map(({ value }) => value);
    const value = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
    if (value === undefined) throw new UserError('setting.notAChoice', { ...about, choices });
    return value;
  }
  const value = text === '' ? NaN : Number(text);
  const whole = setting.type === 'integer';
  if (value >= setting.min && value <= setting.max && (!whole || Number.isInteger(value))) return value;
  const range = { min: String(setting.min), max: String(setting.max) };
  throw new UserError(whole ? 'setting.notAnInteger' : 'setting.notANumber', { ...about, ...range });
}

/** Every setting of a family: the given value, checked, or else the default. A value may be given as text. */
export function resolveSettings(family: Family, given: Settings = {}): Settings {
  const settings: Settings = Object.fromEntries(family.settings.map((setting) => [setting.key, setting.default]));
  for (const [key, value] of Object.entries(given)) {
    const setting = settingOf(family, key);
    settings[setting.key] = checkValue(family, setting, value);
  }
  return settings;
}

/** Reads assignments such as `forest.trees=128`. Only what they name is in the result. */
export function parseSettings(assignments: string[]): Partial<Record<FamilyId, Settings>> {
  const parsed: Partial<Record<FamilyId, Settings>> = {};
  for (const assignment of assignments) {
    const parts = /^([^.=]+)\.([^=]+)=(.*)$/s.exec(assignment);
    if (!parts) throw new UserError('setting.notAnAssignment', { assignment });
    const family = familyOf(parts[1].trim());
    const setting = settingOf(family, parts[2].trim());
    (parsed[family.id] ??= {})[setting.key] = checkValue(family, setting, parts[3]);
  }
  return parsed;
}
