package vigil.models.nn;

import java.util.List;
import vigil.models.quant.Node;

/** Layers one after another. */
public record Sequential(List<Layer> layers) implements Layer {
    public Sequential {
        layers = List.copyOf(layers);
    }

    public static Sequential of(Layer... layers) {
        return new Sequential(List.of(layers));
    }

    @Override
    public Shape shape() {
        return layers.get(layers.size() - 1).shape();
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        float[][] values = batch;
        for (Layer layer : layers) {
            values = layer.forward(values, mode);
        }
        return values;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] values = gradient;
        for (int i = layers.size() - 1; i >= 0; i--) {
            values = layers.get(i).backward(values);
        }
        return values;
    }

    @Override
    public Node export(Node input) {
        Node node = input;
        for (Layer layer : layers) {
            node = layer.export(node);
        }
        return node;
    }

    @Override
    public List<Parameter> parameters() {
        return layers.stream().flatMap(layer -> layer.parameters().stream()).toList();
    }

    @Override
    public List<float[]> statistics() {
        return layers.stream().flatMap(layer -> layer.statistics().stream()).toList();
    }
}
