// The vocabulary of headers. Names are written as `simplify` leaves them, the likeliest first.
import {words} from "../../words.js";

export const SENSES = {
  hours: words("h hh hr hrs hour hours ora ore std stunden uur uren heures horas"),
  minutes: words("m mm min mins minute minutes minuti minuten minutos"),
  seconds: words("s ss sec secs second seconds secondi sek sekunden secondes segundos"),
  metres: words("m metres meters metri"),
  distance: words("km kilometres kilometers metres meters metri mi miles ft feet"),
  daily: words("daily giornaliera taglich"),
  weekly: words("weekly week wk settimana settimanale woche semaine"),
  not: words(`not no non never off except excluded excluding unavailable blocked forbidden absent absence away leave
    holiday free rest riposo esclusi tranne liberi nicht frei niet vrij sauf`)
};

/** Words that give a unit, or turn a meaning round. A column that cannot honour one of them is not read. */
export const TURNING = new Set([
  ...Object.values(SENSES).flat(),
  ...words(`day days giorni weeks settimane fortnight fortnightly biweekly month months monthly mese mensile year yearly
    every ogni total totale sum max maximum most ms milliseconds quarters units rad radians w west south`)
]);

/** Words that change nothing in any header. */
export const NEUTRAL = new Set(words("the of in on per a di del pervisit optional required"));

export interface ColumnSpec {
  /** What else it is called. */
  readonly names: readonly string[];
  /** The other words that its header may have. */
  readonly allows: readonly string[];
}

function column(names = "", ...allows: (string | readonly string[])[]): ColumnSpec {
  return {names: words(names), allows: allows.flatMap((list) => (typeof list === "string" ? words(list) : list))};
}

const TIME_UNITS = [...SENSES.hours, ...SENSES.minutes, ...SENSES.seconds];
const CLOCK = [...SENSES.hours, ...SENSES.minutes, ...words("time 24h after midnight")];
const WHOSE = "patient client home";
const DEGREES = "deg degrees decimal dd wgs84 wgs 84 gps";
const ID = "id no nr number code ref";
const DAY_WORDS = "week weekly list visit";
const PATIENT = "patientid paziente client clientid serviceuser customer";

const PERSON = {
  first_name: column("forename givenname", WHOSE, "nurse"),
  last_name: column("surname familyname cognome", WHOSE, "nurse")
};

const WHERE = {
  lat: column("latitude latitudine", DEGREES, WHOSE, "base n north y"),
  lon: column("lng long longitude longitudine", DEGREES, WHOSE, "base e east x"),
  x: column("", WHOSE, "base km", SENSES.metres),
  y: column("", WHOSE, "base km", SENSES.metres),
  coordinates: column("latlon latlng latlong gps coordinate", DEGREES, WHOSE),
  address: column("street indirizzo adres adresse", WHOSE, "street full"),
  postcode: column("postalcode zip zipcode cap", WHOSE),
  town: column("city comune citta", WHOSE)
};

const DAYS_OFF = column("offdays restdays off unavailable except riposo giornidiriposo", "days", DAY_WORDS);

export const COLUMNS = {
  places: {
    place: column(`placeid luogo location patient ${PATIENT} id`, ID),
    name: column("placename patientname clientname fullname nome"),
    kind: column("tipo type", "place depot or patient"),
    ...PERSON,
    ...WHERE
  },
  nurses: {
    nurse: column("nurseid infermiere infermiera carer caregiver careworker staff employee id", ID),
    name: column("nursename carername staffname fullname nome"),
    days: column("daysonduty giorni workdays availability", DAY_WORDS, "duty working work available", SENSES.not),
    days_off: DAYS_OFF,
    shift: column("hours workinghours shiftlength orario turno", TIME_UNITS, "length daily working time"),
    from: column("start starts startminute dalle inizio", CLOCK, "shift work working"),
    to: column("end ends until finish alle fine", CLOCK, "shift work working"),
    skills: column("skill qualifications qualification competences competencies competenze", "list nurse"),
    home: column("base startsfrom startsat startlocation sede", "place location nurse"),
    ...PERSON,
    ...WHERE
  },
  services: {
    patient: column(PATIENT, ID),
    name: column("patientname clientname fullname nome"),
    service: column("servicetype servizio prestazione visittype caretype care task treatment activity", "name"),
    kind: column("type tipo", "visit care service"),
    minutes: column(
      "duration minuti durata mins min servicetime timemin timemins timeminutes dauer duur duree hours hrs ore",
      TIME_UNITS,
      "visit care service planned each length time"
    ),
    frequency: column(
      "frequenza freq visits timesweekly timesdaily daysweekly",
      SENSES.daily,
      SENSES.weekly,
      "times number no visit x"
    ),
    gap_days: column("gap intervallo daysbetween", "days day giorni free min minimum at least between visits"),
    days: column("alloweddays giorni", DAY_WORDS, "allowed possible permitted available", SENSES.not),
    days_off: DAYS_OFF,
    day: column("weekday dayofweek giorno tag dag jour", DAY_WORDS),
    date: column("data datum", "visit planned dd mm yy yyyy"),
    service_id: column(),
    window: column("timewindow timeofday when fascia fasciaoraria finestra", CLOCK, "visit start preferred"),
    time: column("timeslot slot orario ora", CLOCK, "visit planned"),
    from: column("earliest notbefore opens windowstart windowopens dalle", CLOCK, "window start"),
    to: column("latest until notafter closes windowend windowcloses alle", CLOCK, "window start"),
    start: column("starts begin arrival inizio", CLOCK, "visit planned"),
    end: column("ends finish departure fine", CLOCK, "visit planned"),
    order: column("sequence seq stop ordine", "visit no number"),
    skill: column("skills qualification qualifications competence competenza", "needed needs requires"),
    nurse: column(
      "nurseid infermiere infermiera carer caregiver careworker staff employee assignedto nursename carername",
      ID,
      "assigned"
    ),
    second_nurse: column("nurse2 carer2 secondcarer"),
    nurses: column("namednurses namednurse onlynurses onlynurse allowednurses carers infermieri", "named only allowed"),
    nurses_needed: column(
      `nursesrequired numberofnurses noofnurses nursecount carersneeded carersrequired numberofcarers staffneeded
      staffrequired doubleup twonurses`
    ),
    after: column("follows afterservice dopo", "service id"),
    with: column("togetherwith", "service id"),
    delay: column("minutesafter afterminutes lag", TIME_UNITS),
    min_delay: column("minminutes minlag", TIME_UNITS),
    max_delay: column("maxminutes maxlag", TIME_UNITS),
    ...PERSON,
    ...WHERE
  },
  travel: {
    from: column("origin source da", ID, "place"),
    to: column("destination dest target a", ID, "place"),
    minutes: column("duration time travel minuti durata min mins seconds sec hours", TIME_UNITS, "travel drive driving")
  }
} satisfies Record<string, Record<string, ColumnSpec>>;

export type TableKind = keyof typeof COLUMNS;

export const TABLE_KINDS = Object.keys(COLUMNS) as TableKind[];

/** An unused column with one of these words may hold something that a plan should keep to. */
export const CARE_WORDS = new Set([
  ...SENSES.daily,
  ...SENSES.weekly,
  ...words(`minutes mins duration length hours hrs frequency freq visits times every gap interval day days date time window from
    to until start end earliest latest before after with delay skill skills qualification nurse nurses carer carers
    shift break status active cancelled canceled discharged absent leave holiday off unavailable priority urgent
    mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday giorni frequenza durata`)
]);
