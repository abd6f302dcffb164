"""Sinc-ShallowNet in PyTorch: the judge of Vigil's tests, and the rival in its benchmark."""

import math

import torch
from torch import nn
from torch.nn import functional

RATE_HZ, SAMPLES, FILTERS, TAPS, DEPTH = 125, 250, 32, 63, 2
MAPS, HALF = FILTERS * DEPTH, TAPS // 2


class PaperOrder(nn.Module):
    """Filters every channel, then mixes the channels. Parameters are in Vigil's order."""

    def __init__(self, channels):
        super().__init__()
        self.centre = nn.Parameter(torch.linspace(1, 13, FILTERS))
        self.width = nn.Parameter(torch.empty(FILTERS).uniform_(2, 5))
        self.band_norm = nn.BatchNorm2d(FILTERS)
        self.spatial = nn.Conv2d(FILTERS, MAPS, (channels, 1), groups=FILTERS, bias=False)
        self.map_norm = nn.BatchNorm2d(MAPS)
        self.dropout = nn.Dropout(0.5)
        self.dense = nn.Linear(15 * MAPS, 2)

    def kernels(self):
        dtype = self.centre.dtype
        n = torch.arange(-HALF, HALF + 1, dtype=dtype)
        low = (self.centre - self.width / 2).clamp(min=0)[:, None] / RATE_HZ
        high = (self.centre + self.width / 2)[:, None] / RATE_HZ

        def low_pass(cutoff):
            sides = torch.sin(2 * math.pi * cutoff * n) / (math.pi * torch.where(n == 0, 1, n))
            return torch.where(n == 0, 2 * cutoff, sides)

        return (low_pass(high) - low_pass(low)) * torch.hamming_window(TAPS, periodic=False, dtype=dtype)

    def sinc(self, x):
        return functional.conv2d(x[:, None], self.kernels()[:, None, None], padding=(0, HALF))

    def mix(self, filtered):
        return self.map_norm(self.spatial(self.band_norm(filtered)))

    def head(self, activated):
        pooled = functional.avg_pool2d(activated, (1, 63), (1, 13))
        return self.dense(self.dropout(pooled[:, :, 0].transpose(1, 2).flatten(1)))

    def forward(self, x):
        return self.head(functional.elu(self.mix(self.sinc(x))))

    @torch.no_grad()
    def constrain(self):
        self.centre.clamp_(1, 13)
        self.width.clamp_(2, 5)
        self.spatial.weight.copy_(torch.renorm(self.spatial.weight, 2, 0, 1))
        self.dense.weight.copy_(torch.renorm(self.dense.weight, 2, 0, 0.25))


def moments(x):
    """Each epoch's lagged sums and products, which give the first batch norm its statistics."""
    lagged = functional.pad(x, (HALF, HALF)).unfold(2, TAPS, 1).flatten(1, 2)
    return lagged.mean(1), lagged.transpose(1, 2) @ lagged / lagged.shape[1]


class Reordered(PaperOrder):
    """The same network in training mode, mixing the channels first. It filters by convolution or by FFT."""

    def __init__(self, channels, by_fft):
        super().__init__(channels)
        self.by_fft = by_fft

    def forward(self, x, sums, products):
        kernels, norm = self.kernels(), self.band_norm
        mean = kernels @ sums.mean(0)
        variance = ((kernels @ products.mean(0)) * kernels).sum(1) - mean**2
        scale = norm.weight / torch.sqrt(variance + norm.eps)
        weights = self.spatial.weight[:, 0, :, 0]
        offsets = (norm.bias - scale * mean).repeat_interleave(DEPTH) * weights.sum(1)
        kernels = (scale[:, None] * kernels).repeat_interleave(DEPTH, 0)
        mixed = weights @ x
        if self.by_fft:
            spectra = torch.fft.rfft(mixed, 288) * torch.fft.rfft(kernels, 288)
            maps = torch.fft.irfft(spectra, 288)[..., HALF : HALF + SAMPLES] + offsets[:, None]
        else:
            maps = functional.conv1d(mixed, kernels[:, None], offsets, padding=HALF, groups=MAPS)
        return self.head(functional.elu(self.map_norm(maps[:, :, None])))
