package squats.codes.list;

import java.util.List;
import squats.devices.base.Planned;
import squats.model.decode.Decoder;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.family.Kind;

/** What both lists have in common: they do not add, and they cannot be ambiguous. */
interface ListKind extends Kind {
  @Override
  default Addition addition() {
    return Addition.NONE;
  }

  @Override
  default Planned planned() {
    return Planned.SHOWN;
  }

  @Override
  default List<Decoder> decoders() {
    return List.of(ListDecoder.DECODER);
  }

  @Override
  default double errorRate(Design design) {
    return 0;
  }
}
