package squats.hardware.cost;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullChipTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      9003 | Unable to place cell 'r', no BELs remaining to implement cell type 'ICESTORM_LC' | true
      7400 | Unable to find legal placement for all cells                                     | true
      96   | Unable to place cell 'u', no BELs remaining to implement cell type '$scopeinfo'  | false
      7400 | Failed to open JSON file                                                         | false
      """)
  void aChipIsFullOnlyIfNextpnrSaysSo(int cells, String error, boolean full) {
    assertThat(
            PlaceAndRoute.full(
                "Info: \t ICESTORM_LC:  "
                    + cells
                    + "/ 7680\nInfo: \t ICESTORM_RAM:  0/   32\nERROR: "
                    + error))
        .isEqualTo(full);
  }
}
