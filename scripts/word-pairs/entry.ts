import type { Entry } from '../../agents/baselines/heuristics/chameleon/lexicon';
import { distinct } from '../../games/core/lists';
import { ANIMAL } from './vocabulary';
import type { Synset, WordNet } from './wordnet';

const MAX_KINDS = 4;
const MAX_PARTS = 3;
const MAX_FACT_LENGTH = 150;
const UNFIT_TO_SAY = /\b(ass|eskimo|sexually|excret\w+|urine)\b/i;

/** Classes that are too abstract or too technical to tell a person anything. Model-labelled. */
const UNHELPFUL = new Set(
  (
    'entity physical_entity abstraction object whole artifact instrumentality living_thing organism matter ' +
    'causal_agent thing part substance solid relation attribute event act psychological_feature unit ' +
    'chordate vertebrate placental ungulate invertebrate arthropod vascular_plant woody_plant angiosperm ' +
    'spermatophyte commodity consumer_goods durables process physical_process phenomenon natural_phenomenon ' +
    'physical_phenomenon conveyance reproductive_structure plant_organ plant_part natural_object fluid ' +
    'nutriment foodstuff article ware way area adult agent drug drug_of_abuse course diversion creation ' +
    'establishment instrument implement covering protective_covering restraint obstruction produce ' +
    'ass capitalist carbon aerosol conductor transducer discharge dainty pipe pin geographic_point craft ' +
    'small_indefinite_quantity vertebrate_foot piece set feature side blind cut bass valley bony_fish ' +
    'collection group representative expert defender noble_metal orifice extremity capillary poll coma guy ' +
    'clinch knock_on thwart break drone bit chuck check flag movement keep circle return advantage hip lap ' +
    'communicating_artery alveolar_bed turbinate_bone common_bile_duct auto_accessory rapid stand car'
  ).split(' '),
);

/** What WordNet says of one sense, in words fit to be spoken at a table. */
export function entryOf(wordnet: WordNet, synset: Synset): Entry {
  const names = (synsets: readonly Synset[]): string[] =>
    distinct(synsets.map(({ words: [word = ''] }) => word))
      .filter((word) => !UNHELPFUL.has(word) && word === word.toLowerCase())
      .filter((word) => word.split(/[_-]/).every((part) => wordnet.isAttested(part)))
      .map((word) => word.replaceAll('_', ' '));
  // WordNet lists an animal's meat among its parts.
  const parts = synset.file === ANIMAL ? [] : synset.parts.map((offset) => wordnet.get(offset));
  return {
    kinds: names([...wordnet.ancestors(synset).keys()].slice(1)).slice(0, MAX_KINDS),
    facts: factsIn(synset.gloss),
    parts: names(parts).slice(0, MAX_PARTS),
  };
}

/** A gloss's clauses, without its examples, asides and Latin names. */
function factsIn(gloss: string): string[] {
  return gloss
    .replace(/[;:,]?\s*".*$/, '')
    .replace(/\s*\([^)]*\)/g, '')
    .replace(
      / (of|in|belonging to|constituting) (the )?(genus|genera|family|order|suborder) [A-Z]\w+( and [A-Z]\w+)?/g,
      '',
    )
    .replace(/^any (one )?of (several |various |numerous |many |a number of )/, '')
    .split(/[;:]/)
    .map((clause) => clause.trim())
    .filter(
      (clause) => clause.includes(' ') && clause.length <= MAX_FACT_LENGTH && !UNFIT_TO_SAY.test(clause),
    );
}
