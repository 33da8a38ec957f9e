"""Work spread over the processes of a local cluster."""

import dask.bag
import montes
import pytest
from distributed import Client, LocalCluster
from montes import Field

from common import UNFACTORABLE


@pytest.fixture(scope="module")
def client():
    settings = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with LocalCluster(n_workers=2, threads_per_worker=2, **settings) as cluster, Client(cluster) as client:
        yield client


def test_a_table_of_quadratic_fields(client):
    squarefree = [n for n in range(-300, 300) if n != 1 and all(n % p**2 for p in range(2, 18))]
    fields = dask.bag.from_sequence([[-36 * n, 0, 1] for n in squarefree], npartitions=8).map(Field)
    results = fields.map(lambda field: (field.discriminant(), field.decompose(2))).compute()
    assert [int(disc) for disc, _ in results] == [n if n % 4 == 1 else 4 * n for n in squarefree]
    assert [len(d) == 2 for _, d in results] == [n % 8 == 1 for n in squarefree]


def test_primes_travel_between_workers(client):
    first, second = client.nthreads()
    d = client.submit(Field("x^4 + 1").decompose, 17, workers=[first])
    generators = client.submit(montes.Decomposition.generators, d, workers=[second]).result()
    assert [d.result().valuations(g).index(1) for g in generators] == [0, 1, 2, 3]


def test_exceptions_come_back_whole(client):
    def discriminant(coefficients):
        with montes.options(factor_effort=16):
            return Field(coefficients).discriminant()

    with pytest.raises(montes.UnprovedError) as caught:
        client.submit(discriminant, UNFACTORABLE).result()
    assert caught.value.unfactored == (-UNFACTORABLE[0],)
