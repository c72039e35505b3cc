package io.echowidth.store;

import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import java.util.List;

/** A whole analysis, as the writers take it. */
public record HeldAnalysis(Analysis outline) implements StoredAnalysis {
  private Response at(int response) {
    return outline.solution().responses().get(response);
  }

  @Override
  public List<FarField> farField(int response) {
    return at(response).farField();
  }

  @Override
  public List<Current> currents(int response) {
    return at(response).currents();
  }

  @Override
  public List<NearField> nearField(int response) {
    return at(response).nearField();
  }

  @Override
  public boolean hasNearField(int response) {
    return !nearField(response).isEmpty();
  }
}
