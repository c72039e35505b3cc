package io.echowidth.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Poles, indices and the files in which people keep optical and measured constants. */
class DispersionTest {
  @TempDir Path directory;

  private Problem problem(String material, String wavelength) {
    return ProblemFile.parse(
        """
        wavelength: %s
        objects: [{circle: {radius: 1}, material: %s}]
        excitation: {plane_wave: {polarization: TM, phi: 0}}
        """
            .formatted(wavelength, material),
        "p.yaml",
        directory);
  }

  private Medium medium(String material, String wavelength) {
    Problem problem = problem(material, wavelength);
    return Medium.of(problem.bodies().getFirst().substance(), problem.frequencies().getFirst(), 0);
  }

  private Medium ofFile(String text, String wavelength) throws IOException {
    Files.writeString(directory.resolve("m.txt"), text);
    return medium("{table: m.txt}", wavelength);
  }

  private static void assertNear(Complex got, double re, double im, double error) {
    assertThat(got.minus(new Complex(re, im)).abs()).as("%s", got).isLessThan(error);
  }

  @Test
  void polesHaveTheirTextbookValuesAtTheirOwnFrequencies() {
    String gigahertz = "0.299792458";
    assertNear(medium("{index: 2-1j}", "1").epsilon(), 3, -4, 1e-15);
    assertNear(
        medium("{epsilon: 5, poles: [{debye: {delta: 70, time: 159.154943092 ps}}]}", gigahertz)
            .epsilon(),
        40,
        -35,
        1e-9);
    assertNear(
        medium("{poles: [{drude: {plasma: 2 GHz, damping: 1 GHz}}]}", gigahertz).epsilon(),
        -1,
        -2,
        1e-12);
    assertNear(
        medium("{poles: [{lorentz: {delta: 3, resonance: 1 GHz, damping: 100 MHz}}]}", gigahertz)
            .epsilon(),
        1,
        -30,
        1e-9);
    assertNear(
        medium("{poles: [{drude: {plasma: 1 eV, damping: 0}}]}", "1.239841984 um").epsilon(),
        0,
        0,
        1e-8);
  }

  // The first three are fused silica (Malitson), N-BK7 (Schott) and air (Ciddor), at published
  // indices.
  @ParameterizedTest
  @CsvSource({
    "1, 0 0.6961663 0.0684043 0.4079426 0.1162414 0.8974794 9.896161, 0.5875618, 1.45846, 1e-5",
    "2, 0 1.03961212 0.00600069867 0.231792344 0.0200179144 1.01046945 103.560653, 0.5875618, 1.5168, 1e-5",
    "6, 0 0.05792105 238.0185 0.00167917 57.362, 0.6328, 1.00027653, 1e-8",
    "3, 2 0.25 2 4 -2, 2, 2, 1e-12",
    "4, 1 3 2 2 1 1 1 3 0 0.5 2, 2, 3.109126351, 1e-9",
    "4, 1 1.5 0 0.5 1 0 0 0 0, 1, 2, 1e-12",
    "5, 1.5 0.4 -2 0.16 -4, 2, 1.61, 1e-12",
    "7, 1 3.972 15.776784 0.25 0.0625 0.015625, 2, 6, 1e-9",
    "8, 0.1 0.15 1 0.05, 2, 2, 1e-12",
    "9, 1 3 1 4 1 1, 2, 2, 1e-12"
  })
  void everyFormulaGivesItsIndex(
      int type, String coefficients, double microns, double index, double error)
      throws IOException {
    String file =
        "DATA:\n  - type: formula %d\n    wavelength_range: 0.3 2.5\n    coefficients: %s\n"
            .formatted(type, coefficients);
    assertNear(ofFile(file, microns + " um").epsilon().sqrt(), index, 0, error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wavelength, µm\tn\tk\n0.5\t1\t2\n0.7\t2\t4\n",
        "wavelength_nm,n,k\n700,2,4\n500,1,2\n",
        "Gold, sputtered\nlambda (nm)  n  k\n500  1  2\n700  2  4\n",
        "wavelength;n;k\num;;\n0,5;1;2\n0,7;2;4\n",
        "wl,n\n0.5,1\n0.7,2\n\nwl,k\n0.4,1\n0.8,5\n",
        "Energy (eV),n,k\n2.479683968,1,2\n1.771202835,2,4\n",
        "COMMENTS: x\nDATA:\n  - type: tabulated nk\n    data: |\n      0.5 1 2\n      0.7 2 4\n",
        "DATA:\n- type: tabulated n\n  data: |\n    0.5 1\n    0.7 2\n- type: tabulated k\n  data: |\n    0.4 1\n    0.8 5\n",
        "DATA:\n- type: formula 5\n  wavelength_range: 0.3 1\n  coefficients: 1.5\n- type: tabulated k\n  data: |\n    0.4 1\n    0.8 5\n"
      })
  void opticalConstantsAreLinearInWavelength(String text) throws IOException {
    assertNear(ofFile(text, "600 nm").epsilon().sqrt(), 1.5, -3, 1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Probe 1.0,,\nThickness:,2.01,mm\n\nfrequency(GHz),e',e'',u',u''\n0.5,4,1,2,0.5\n1.5,6,3,2,0.5\n",
        "f [MHz]\tε′\tε″\tμ′\tμ″\n500\t4\t1\t2\t0.5\n1500\t6\t3\t2\t0.5\n",
        "freq_hz,eps',\"eps\"\"\",e''/e',mu',tan d m\n5e8,4,1,0.25,2,0.25\n15e8,6,3,0.5,2,0.25\n",
        "Frequency/GHz,Re(eps),Im(eps),Re(mu),Im(mu)\n0.5,4,-1,2,-0.5\n1.5,6,-3,2,-0.5\n",
        "f (GHz),eps_r',sigma (S/m),mu1,mu2\n1,5,0.11126500554,2,0.5\n"
      })
  void analyserExportsAreReadAsSaved(String text) throws IOException {
    Medium medium = ofFile(text, "0.299792458");
    assertNear(medium.epsilon(), 5, -2, 1e-8);
    assertNear(medium.mu(), 2, -0.5, 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "wavelength,n,k/500,1,2/700,2,4|m.txt:1|no unit",
        "wl,n,k/0.5,1,-2/0.7,2,-4|m.txt:3|a positive k is loss",
        "wl,e',e''/0.5,1,-2/0.7,2,-4|m.txt:3|change the title",
        "wl,n,k/0.7,1,2/0.8,2,4|p.yaml:2|outside the table",
        "wl,n,mu/0.5,1,2/0.7,2,4|m.txt:3|non-magnetic",
        "DATA:/- type: tabulated k/  data: 0.5 1|m.txt|no refractive index",
        "DATA:/- type: formula 10/  coefficients: 1|m.txt:2|formula 1 to 9",
        "DATA:/- type: formula 3/  wavelength_range: 0.1 1/  coefficients: -1|p.yaml:2|no positive, real n"
      })
  void whatIsAmbiguousOrOutOfRangeIsNamed(String text, String place, String cause) {
    assertThatThrownBy(() -> ofFile(text.replace('/', '\n'), "600 nm"))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(place)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{index: 1.5+0.1j}|loss is written",
        "{index: 1.5, mu: 2}|cannot be given together",
        "{poles: [{debye: {delta: -1, time: 1 ps}}]}|has gain",
        "{poles: [{lorentz: {delta: 1, resonance: 299792458, damping: 0}}]}|has a pole"
      })
  void unphysicalLawsAreRefused(String material, String cause) {
    assertThatThrownBy(() -> problem(material, "1"))
        .hasMessageContaining("p.yaml:2")
        .hasMessageContaining(cause);
  }
}
