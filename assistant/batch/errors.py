"""The one fault that ends a run."""

from rbbr_engine import RbbrError


class ClusterError(RbbrError):
    """The cluster cannot do the job, whatever the file."""
