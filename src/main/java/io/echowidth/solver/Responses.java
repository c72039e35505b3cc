package io.echowidth.solver;

import io.echowidth.formulation.Station;
import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.store.StoredAnalysis;
import java.util.List;

/** A solved frequency, whose rows are still on their shelf. */
record Responses(FrequencyAnalysis outline, List<ResponseBuilder> builders, List<Station> stations)
    implements StoredAnalysis {
  @Override
  public List<FarField> farField(int response) {
    return builders.get(response).farField();
  }

  @Override
  public List<Current> currents(int response) {
    return builders.get(response).currents(stations);
  }

  @Override
  public List<NearField> nearField(int response) {
    return builders.get(response).nearField();
  }

  @Override
  public boolean hasNearField(int response) {
    return builders.get(response).hasNearField();
  }

  /** The same with one more warning. */
  Responses warning(String text) {
    return new Responses(outline.warning(text), builders, stations);
  }

  /** With every row on the heap. */
  Analysis whole() {
    return outline.with(builders.stream().map(builder -> builder.response(stations)).toList());
  }
}
