"""Reads weights and a batch as lines of "name numbers...", and prints what PyTorch makes of them, in double precision."""

import sys

import torch
from torch.nn import functional

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
from sinc_shallow_net import PaperOrder, Reordered, moments

torch.set_num_threads(1)
torch.set_default_dtype(torch.float64)
given = {name: torch.tensor([float(x) for x in values]) for name, *values in map(str.split, sys.stdin)}
labels = given["labels"].long()
x = given["epochs"].reshape(len(labels), -1, 250)


def loaded(network):
    network.dropout.p = 0
    for i, parameter in enumerate(network.parameters()):
        parameter.data = given[f"parameter{i}"].reshape(parameter.shape).clone()
    return network


def show(name, values):
    print(name, *values.detach().flatten().tolist())


for name, by_fft in ("reordered", False), ("reordered_fft", True):
    show(name, loaded(Reordered(x.shape[1], by_fft))(x, *moments(x)))

net = loaded(PaperOrder(x.shape[1]))
logits = net(x)
loss = functional.cross_entropy(logits, labels, weight=given["class_weights"])
loss.backward()
show("logits", logits)
show("loss", loss)
torch.optim.Adam(net.parameters(), lr=1e-4).step()
net.constrain()
for i, parameter in enumerate(net.parameters()):
    show(f"gradient{i}", parameter.grad)
    show(f"stepped{i}", parameter)
for i, norm in enumerate((net.band_norm, net.map_norm)):
    show(f"statistic{2 * i}", norm.running_mean)
    show(f"statistic{2 * i + 1}", norm.running_var)

net.eval()
show("inference", net(x))

# DeepLIFT the long way: multipliers from the "after" logit back to every sample of the sinc layer's output.
filtered = net.sinc(x).detach().requires_grad_()
z, reference = net.mix(filtered), net.mix(torch.zeros_like(filtered))
rescale = ((functional.elu(z) - functional.elu(reference)) / (z - reference)).detach()
(multipliers,) = torch.autograd.grad(net.head(z * rescale)[:, 1].sum(), filtered)
show("deeplift", (multipliers * filtered).sum((2, 3)))
