package io.echowidth.store;

import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import java.util.List;

/**
 * One frequency's results, whose rows are fetched a response at a time. Responses go by their place
 * in the outline. A list is quick to read only in order; several threads may do so together.
 */
public interface StoredAnalysis {
  /** All but the rows: its responses have no far field, currents or near field. */
  Analysis outline();

  List<FarField> farField(int response);

  List<Current> currents(int response);

  List<NearField> nearField(int response);

  /** Says so without fetching it. */
  boolean hasNearField(int response);
}
