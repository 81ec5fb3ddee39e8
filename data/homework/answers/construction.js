// Patient by patient, the most care first. Each goes to one lead nurse, and to others only for what she cannot do.
export function build({draft}) {
  const care = (patient) => patient.visits.reduce((total, visit) => total + visit.service.minutes, 0);
  for (const patient of draft.patients.toSorted((a, b) => care(b) - care(a))) {
    const offers = draft.nurses.map((nurse) => {
      assign(draft, patient, nurse);
      // The score alone is blind to all but the busiest nurse, and the root mean square is not.
      const price = draft.score() + 10 * draft.objectives().rms;
      draft.undo();
      return {nurse, price};
    });
    assign(draft, patient, offers.reduce((a, b) => (b.price < a.price ? b : a)).nurse);
    draft.commit();
  }
}

function assign(draft, patient, lead) {
  for (const visit of patient.visits) {
    const teamTours = patient.nurses.flatMap((nurse) => nurse.tours);
    const place =
      draft.cheapestPlace(visit, lead.tours) ?? draft.cheapestPlace(visit, teamTours) ?? draft.cheapestPlace(visit);
    draft.insert(visit, place?.tour ?? draft.toursFor(visit).reduce((a, b) => (b.minutes < a.minutes ? b : a)));
  }
}
