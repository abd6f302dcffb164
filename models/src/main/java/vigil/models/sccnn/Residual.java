package vigil.models.sccnn;

import java.util.List;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** The input plus what each branch makes of it. */
record Residual(List<Layer> branches) implements Layer {
    @Override
    public Shape shape() {
        return branches.get(0).shape();
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        float[][] sum = Batches.copy(batch);
        branches.forEach(branch -> Batches.add(sum, branch.forward(batch, mode)));
        return sum;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] sum = Batches.copy(gradient);
        branches.forEach(branch -> Batches.add(sum, branch.backward(gradient)));
        return sum;
    }

    @Override
    public Node export(Node input) {
        return branches.stream().map(branch -> branch.export(input)).reduce(input, Operators::add);
    }

    @Override
    public List<Parameter> parameters() {
        return branches.stream().flatMap(branch -> branch.parameters().stream()).toList();
    }

    @Override
    public List<float[]> statistics() {
        return branches.stream().flatMap(branch -> branch.statistics().stream()).toList();
    }
}
