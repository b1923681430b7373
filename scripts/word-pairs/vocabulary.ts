/** WordNet's lexicographer files, by their numbers in lexnames(5WN). */
const ACT = 4;
export const ANIMAL = 5;
const ARTIFACT = 6;
const BODY = 8;
const FOOD = 13;
const OBJECT = 17;
const PERSON = 18;
const PHENOMENON = 19;
const PLANT = 20;
const SUBSTANCE = 27;

/**
 * Everyday, inoffensive nouns, one theme a line. The choice and the grouping are model-labelled. A word
 * stands for its first sense in the given file, and `word#2` for its second sense in all of WordNet.
 */
export const THEMES: readonly (readonly [file: number, words: string])[] = [
  [ANIMAL, 'cat dog fox wolf lion tiger leopard cheetah bear panda raccoon otter badger skunk hyena'],
  [
    ANIMAL,
    'horse zebra donkey cow goat sheep pig deer moose camel llama giraffe elephant hippopotamus rhinoceros',
  ],
  [ANIMAL, 'mouse rat hamster squirrel rabbit hedgehog#2 porcupine chipmunk'],
  [ANIMAL, 'gorilla chimpanzee monkey koala kangaroo'],
  [ANIMAL, 'eagle hawk owl vulture parrot pigeon crow sparrow robin woodpecker hummingbird peacock#2'],
  [ANIMAL, 'duck goose swan penguin flamingo pelican seagull stork ostrich chicken'],
  [ANIMAL, 'whale dolphin#2 walrus shark salmon trout tuna goldfish eel'],
  [ANIMAL, 'crab lobster shrimp octopus squid oyster snail jellyfish#2 starfish'],
  [ANIMAL, 'snake lizard turtle crocodile frog dinosaur'],
  [ANIMAL, 'ant bee wasp butterfly moth beetle mosquito grasshopper dragonfly cockroach spider scorpion'],
  [
    FOOD,
    'apple pear peach plum cherry apricot grape banana pineapple mango watermelon fig lemon grapefruit orange strawberry raspberry blueberry',
  ],
  [
    FOOD,
    'carrot potato onion tomato cucumber lettuce cabbage spinach broccoli cauliflower celery pumpkin radish pea asparagus eggplant mushroom',
  ],
  [FOOD, 'almond walnut peanut cashew hazelnut coconut#2 pistachio'],
  [FOOD, 'cinnamon ginger garlic basil parsley vanilla nutmeg'],
  [FOOD, 'ketchup mustard mayonnaise vinegar gravy honey jam syrup'],
  [FOOD, 'cake#3 cookie pie doughnut muffin pancake waffle bagel croissant pretzel toast'],
  [FOOD, 'chocolate#2 lollipop#2 marshmallow fudge caramel pudding#3 ice_cream'],
  [FOOD, 'pizza hamburger sandwich soup salad stew sushi omelet taco burrito spaghetti curry'],
  [FOOD, 'coffee tea milk lemonade cocoa juice milkshake cider wine beer'],
  [FOOD, 'butter cheese yogurt cream'],
  [FOOD, 'bacon ham sausage steak'],
  [FOOD, 'breakfast lunch dinner picnic snack'],
  [PLANT, 'rose tulip daisy sunflower orchid lily daffodil poppy dandelion'],
  [PLANT, 'oak#2 pine maple#2 willow birch#2 palm bamboo#2 cactus fern ivy'],
  [ARTIFACT, 'violin guitar cello harp banjo piano ukulele'],
  [ARTIFACT, 'flute trumpet saxophone clarinet trombone tuba harmonica accordion bagpipe'],
  [ARTIFACT, 'drum tambourine xylophone cymbal gong'],
  [ARTIFACT, 'car bus truck motorcycle bicycle tractor train tram#3 skateboard ambulance taxi bulldozer'],
  [ARTIFACT, 'canoe yacht ferry submarine sailboat rowboat raft'],
  [ARTIFACT, 'airplane helicopter glider rocket blimp spaceship'],
  [
    ARTIFACT,
    'shirt sweater jacket dress skirt#2 trousers vest raincoat apron scarf necktie swimsuit bathrobe',
  ],
  [ARTIFACT, 'boot sandal slipper sneaker sock glove#2'],
  [ARTIFACT, 'cap helmet#2 beret crown#4 sombrero bonnet'],
  [ARTIFACT, 'necklace bracelet#2 earring ring#8 brooch'],
  [ARTIFACT, 'chair sofa bed desk bench stool wardrobe bookcase hammock'],
  [ARTIFACT, 'pillow blanket mattress curtain carpet towel tablecloth'],
  [ARTIFACT, 'oven toaster refrigerator dishwasher microwave blender stove'],
  [ARTIFACT, 'spoon fork knife spatula whisk chopstick corkscrew'],
  [ARTIFACT, 'cup bowl plate#4 bottle jar kettle teapot saucepan vase bucket jug wok'],
  [ARTIFACT, 'hammer#2 screwdriver wrench saw drill pliers chisel axe shovel rake scissors'],
  [ARTIFACT, 'pen pencil crayon chalk#4 eraser paintbrush'],
  [ARTIFACT, 'backpack suitcase wallet handbag briefcase basket'],
  [ARTIFACT, 'candle lamp flashlight chandelier streetlight'],
  [ARTIFACT, 'telephone television#3 radio computer camera printer calculator microphone'],
  [ARTIFACT, 'clock thermometer compass hourglass sundial ruler barometer'],
  [ARTIFACT, 'telescope microscope binoculars sunglasses'],
  [ARTIFACT, 'broom mop toothbrush comb razor'],
  [ARTIFACT, 'doll kite balloon#2 frisbee yo-yo puppet swing seesaw'],
  [ARTIFACT, 'button zipper buckle nail screw#4'],
  [ARTIFACT, 'kitchen bedroom bathroom classroom attic basement garage balcony#2'],
  [ARTIFACT, 'castle#2 palace cottage igloo tent skyscraper barn lighthouse windmill'],
  [ARTIFACT, 'hospital hotel restaurant library#5 museum theater stadium airport zoo factory'],
  [ARTIFACT, 'bakery supermarket pharmacy bookstore barbershop'],
  [ARTIFACT, 'door window roof wall ceiling floor chimney fence'],
  [ARTIFACT, 'bridge tunnel highway sidewalk staircase ladder elevator escalator'],
  [ARTIFACT, 'cotton wool silk denim#2 velvet linen'],
  [BODY, 'eye ear nose mouth tongue tooth chin eyebrow'],
  [BODY, 'hand foot arm leg elbow knee ankle wrist shoulder neck toe thumb'],
  [BODY, 'heart lung brain stomach liver kidney'],
  [OBJECT, 'river lake ocean waterfall pond swamp'],
  [OBJECT, 'mountain hill valley cave cliff beach island glacier volcano#2 canyon'],
  [OBJECT, 'sun moon planet comet asteroid galaxy#3'],
  [PHENOMENON, 'rain snow hail fog wind tornado hurricane blizzard thunderstorm'],
  [SUBSTANCE, 'gold silver copper iron aluminum steel bronze'],
  [SUBSTANCE, 'diamond ruby emerald sapphire'],
  [SUBSTANCE, 'wood glass rubber leather paper concrete clay sand'],
  [PERSON, 'doctor nurse dentist pharmacist veterinarian teacher lawyer librarian judge'],
  [
    PERSON,
    'carpenter plumber electrician mechanic#2 tailor barber#2 baker#2 chef butcher farmer waiter gardener',
  ],
  [PERSON, 'actor singer dancer clown#2 magician juggler painter poet sculptor photographer'],
  [PERSON, 'pilot sailor astronaut firefighter detective lifeguard'],
  [PERSON, 'king queen prince princess knight president#3 mayor'],
  [PERSON, 'mother father sister brother aunt uncle cousin grandmother grandfather'],
  [ACT, 'soccer basketball baseball tennis golf hockey#2 volleyball badminton rugby'],
  [ACT, 'swimming skiing skating surfing cycling rowing boxing wrestling#2 gymnastics archery'],
  [ACT, 'chess checkers poker bingo dominoes billiards'],
];

/** Distinct to WordNet but hardly to a player, each in alphabetical order. Model-labelled. */
export const TOO_ALIKE: readonly string[] = [
  'canyon/valley',
  'lake/pond',
  'oven/stove',
  'kettle/teapot',
  'dinner/lunch',
  'rocket/spaceship',
  'hedgehog/porcupine',
  'jacket/raincoat',
  'chimpanzee/monkey',
  'cup/jug',
  'beach/volcano',
];
