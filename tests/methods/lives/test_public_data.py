import pytest

from reportgen.description.records import read_readings
from reportgen.methods.lives import fit, fit_findings, fit_wear
from tests.methods.lives.cases import public, public_path


def test_transceiver_repair_times():
    # Chhikara and Folks 1977: inverse Gaussian mean 3.606522 and shape 1.658853.
    found = fit(public("transceiver_repair_times"))
    assert found.best == "dn"
    assert (found.fits.dn.mean, found.fits.dn.mean / found.fits.dn.cv**2) == pytest.approx((3.606522, 1.658853))


def test_ball_bearings():
    # Lieblein and Zelen's data, as SurPyval fits them.
    weibull = fit(public("ball_bearings")).fits.weibull
    assert (weibull.scale, weibull.shape) == pytest.approx((81.875, 2.102), abs=5e-4)


def test_generator_fans():
    # Nelson's data, as SAS fits them.
    found = fit(public("generator_fans"))
    assert found.fits.weibull.scale == pytest.approx(26296.8, abs=0.05)
    assert found.fits.weibull.shape == pytest.approx(1.0584, abs=5e-5)
    assert (found.fits.dn, found.missing["dn"]) == (None, "no_maximum")


@pytest.mark.parametrize(
    ("source", "scale", "shape"),
    [
        # As ReLife fits them.
        (["power_transformers"], 81.443, 3.46597),
        # These three by an independent calculation.
        (["turnbull_intervals", "entry=T"], 161.762, 7.6375),
        (["turbine_wheels"], 46.777, 2.1758),
        (["v7_tubes"], 29.213, 0.82782),
    ],
)
def test_late_entry_and_bounds(source, scale, shape):
    weibull = fit(public(*source)).fits.weibull
    assert (weibull.scale, weibull.shape) == pytest.approx((scale, shape), rel=3e-5)


def test_circuit_burn_in():
    found = fit(public("circuit_burn_in"))
    assert (found.best, found.fits.weibull.shape) == ("weibull", pytest.approx(0.200, abs=5e-4))


def test_laser_readings():
    found = fit_wear(read_readings(public_path("laser_readings"))[0], 10).fits["dn"]
    assert (found.mean, found.cv) == pytest.approx((4907, 0.2264), rel=2e-4)


@pytest.mark.parametrize(
    ("name", "cautions"),
    [
        ("transceiver_repair_times", []),
        ("ball_bearings", []),
        ("shock_absorbers", []),
        # 12 of 70 fans failed, and 6 of 1703 cages.
        ("generator_fans", ["lives.extrapolated"]),
        ("bearing_cage", ["lives.few_failures", "lives.extrapolated"]),
        ("turbine_wheels", []),
        # Nothing but early failures, which then cease.
        ("circuit_burn_in", ["lives.early_failures", "lives.all_poor", "lives.mean_beyond"]),
        # A bathtub hazard.
        ("aarset_devices", ["lives.all_poor"]),
    ],
)
def test_each_set_gets_the_cautions_it_deserves(name, cautions):
    assert [problem.message.key for problem in fit_findings(fit(public(name)))] == cautions
