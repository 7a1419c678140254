import { FAMILY_IDS, type FamilyId } from '../../api/model-family';
import { message, type Message } from '../../i18n/message';

export const familyName = (family: FamilyId): Message => message(`family.${family}`);

/** A family has the same place in the palette everywhere. */
export const familyColour = (family: FamilyId): number => FAMILY_IDS.indexOf(family);
